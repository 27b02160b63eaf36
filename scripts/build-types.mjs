// Emits declarations once, then one small entry file per module format, as `nodenext` needs.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const ENTRIES = [
  { name: 'index', source: 'index', main: 'SchemaForm' },
  { name: 'lite', source: 'index', main: 'SchemaForm' },
  { name: 'core', source: 'core/index' },
  { name: 'theme-kit', source: 'theme-kit' },
  {
    name: 'element-plus',
    source: 'themes/element-plus/index',
    main: 'elementPlusTheme',
  },
  { name: 'vuetify', source: 'themes/vuetify/index', main: 'vuetifyTheme' },
]

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
})

for (const { name, source, main } of ENTRIES) {
  const from = `from './types/${source}.js'\n`
  const text =
    `export * ${from}` + (main ? `export { ${main} as default } ${from}` : '')
  for (const extension of ['d.mts', 'd.cts'])
    writeFileSync(`dist/${name}.${extension}`, text)
}
