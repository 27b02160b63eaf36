import unit from '../../jest.config.js'

export default {
  rootDir: '../..',
  roots: ['<rootDir>/tests/browser'],
  testMatch: ['<rootDir>/tests/browser/**/*.test.{js,jsx}'],
  testEnvironment: 'node',
  globalSetup: '<rootDir>/tests/browser/harness/global-setup.js',
  globalTeardown: '<rootDir>/tests/browser/harness/global-teardown.js',
  // Each worker drives a browser of several processes.
  maxWorkers: 2,
  testTimeout: 120_000,
  moduleNameMapper: unit.moduleNameMapper,
}
