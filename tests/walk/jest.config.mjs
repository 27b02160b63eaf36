import base from '../../jest.config.js'

// The suites on verdicts and errors once more, as they run where eval is forbidden.
export default {
  ...base,
  rootDir: '../..',
  testMatch: [
    '<rootDir>/tests/{core,safety,scenarios}/*.test.{js,jsx}',
    '<rootDir>/tests/fields/{conditions,references,unions}.test.js',
    '<rootDir>/tests/state/errors.test.jsx',
  ],
  testPathIgnorePatterns: [
    '<rootDir>/tests/core/(differential|imports|locales)',
  ],
  moduleNameMapper: {
    ...base.moduleNameMapper,
    '/canCompile$': '<rootDir>/tests/walk/cannotCompile.js',
  },
}
