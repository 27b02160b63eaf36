import js from '@eslint/js'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import globals from 'globals'
import ts from 'typescript-eslint'

const components = ['SchemaForm', 'SchemaItem', 'SchemaField', 'FormItem']

/** Imports run one way: SchemaForm → SchemaItem → fields → state → core, and themes → kit → contract. */
const layer = (files, forbidden) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: forbidden.map((regex) => ({
          regex,
          message:
            'This import runs against the layers in docs/architecture.md.',
        })),
      },
    ],
  },
})
const upward = `/(${components.join('|')})$`
const concreteThemes = '/themes/(default|element-plus|vuetify|createTheme)'
const beyondThemes = [
  upward,
  '/(state|fields)/',
  '/context$',
  '/core/(schema|validation)/',
]

export default ts.config(
  {
    ignores: [
      '**/dist',
      'dist-playground',
      'coverage',
      '**/.nuxt',
      '**/.output',
    ],
  },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ['**/*.{js,jsx,mjs,ts,tsx,mts,cts}'] },
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true },
      ],
    },
  },
  { files: ['tests/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['lib/**', 'src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  layer(
    ['lib/core/**'],
    ['^vue', upward, '/(state|fields|themes)/', '/context$'],
  ),
  layer(['lib/state/**'], [upward, '/fields/', '/context$', concreteThemes]),
  layer(['lib/fields/**'], [upward, concreteThemes]),
  layer(['lib/SchemaItem.tsx'], ['/SchemaForm$', concreteThemes]),
  layer(['lib/themes/**'], beyondThemes),
  layer(
    ['lib/themes/kit/**'],
    [...beyondThemes, '/(default|element-plus|vuetify|createTheme)(/|$)'],
  ),
  layer(
    ['lib/themes/contract/**'],
    [...beyondThemes, '^\\.\\./(?!\\.\\./core/locales/)'],
  ),
  {
    // All that knows Ajv lives in one folder. Its sentences, formats and meta-schemas come without the compiler.
    files: ['lib/**'],
    ignores: ['lib/core/validation/ajv/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            '^ajv(?!-i18n/|-formats/dist/formats.js$|.*\\.json$)',
            '^\\..*/ajv/(?!AjvValidator$|optionTypes$)',
          ].map((regex) => ({
            regex,
            message: 'Only lib/core/validation/ajv/ knows Ajv. Use Validator.',
          })),
        },
      ],
    },
  },
  layer(['src/**'], ['\\.\\./lib']),
)
