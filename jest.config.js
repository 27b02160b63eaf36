module.exports = {
  testEnvironment: 'jsdom',
  testEnvironmentOptions: { customExportConditions: ['node', 'node-addons'] },
  roots: ['<rootDir>/tests', '<rootDir>/lib', '<rootDir>/src'],
  testMatch: ['<rootDir>/tests/**/*.test.{js,jsx,ts,tsx}'],
  testPathIgnorePatterns: ['<rootDir>/tests/(browser|compat|firefox|package)/'],
  testTimeout: 30_000,
  setupFiles: ['<rootDir>/scripts/jest/declareCss.js'],
  moduleNameMapper: {
    '^vue3-json-schema-form$': '<rootDir>/lib/index.ts',
    '^vue3-json-schema-form/core$': '<rootDir>/lib/core/index.ts',
    '^vue3-json-schema-form/theme-kit$': '<rootDir>/lib/theme-kit.ts',
    '^vue3-json-schema-form/element-plus$':
      '<rootDir>/lib/themes/element-plus/index.ts',
    '^vue3-json-schema-form/vuetify$': '<rootDir>/lib/themes/vuetify/index.ts',
    '^\\..*\\.css$': '<rootDir>/scripts/jest/noCss.js',
  },
  // Vuetify comes as ES modules only, and each component imports its CSS.
  transform: { '\\.m?[jt]sx?$': 'babel-jest' },
  transformIgnorePatterns: ['/node_modules/(?!@?vuetify/)'],
}
