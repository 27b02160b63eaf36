import browser from '../browser/jest.config.mjs'

export default {
  ...browser,
  roots: ['<rootDir>/tests/firefox'],
  testMatch: ['<rootDir>/tests/firefox/**/*.test.js'],
  globalSetup: '<rootDir>/tests/firefox/global-setup.js',
  maxWorkers: 1,
}
