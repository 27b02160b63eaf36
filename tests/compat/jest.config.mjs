import browser from '../browser/jest.config.mjs'

export default {
  ...browser,
  roots: ['<rootDir>/tests/compat'],
  testMatch: ['<rootDir>/tests/compat/*.test.js'],
  globalSetup: '<rootDir>/tests/compat/global-setup.js',
  // Most of the time goes on waiting for installs.
  maxWorkers: 3,
}
