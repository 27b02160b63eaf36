export default {
  rootDir: '../..',
  roots: ['<rootDir>/tests/package'],
  testEnvironment: 'node',
  testTimeout: 300_000,
}
