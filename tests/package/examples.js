import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { ROOT } from './scratchApp'

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

export const textOf = (page) => readFileSync(join(ROOT, page), 'utf8')

/** A first line such as `// schema.ts` or `<!-- Stepper.vue -->`. */
const nameOf = (code) =>
  code.match(/^(?:\/\/|<!--) (\w+\.(?:tsx?|vue))(?: -->)?\n/)?.[1]

/**
 * Each page has a folder. An example that names its file is there for the
 * page's others to import. The rest are numbered from 1, and stand alone.
 */
function examplesOf(page) {
  let count = 0
  return [...textOf(page).matchAll(/^```(tsx?|vue)\n(.*?)^```/gms)].map(
    ([, language, code]) => {
      const name = nameOf(code)
      return {
        file: `examples/${basename(page, '.md')}/${name ?? `${++count}.${language}`}`,
        isComponent: !name && language !== 'ts',
        needsVuetify: /from '(vue3-json-schema-form\/)?vuetify/.test(code),
        code,
      }
    },
  )
}

export const examples = PAGES.flatMap(examplesOf)

export function writeExamples(app) {
  for (const { file, code } of examples) app.write(file, code)
  app.write(
    'vite.config.js',
    `import vue from '@vitejs/plugin-vue'
     import jsx from '@vitejs/plugin-vue-jsx'
     export default { plugins: [vue(), jsx()], logLevel: 'error' }`,
  )
}
