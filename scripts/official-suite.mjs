// Opens each required test of the JSON Schema Test Suite in a form in Chromium, and counts those that pass.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { build, runnerImport } from 'vite'

const USAGE = `Usage: npm run test:official -- FOLDER
FOLDER is a copy of https://github.com/json-schema-org/JSON-Schema-Test-Suite`

const DIALECTS = new Map([
  ['draft4', 'http://json-schema.org/draft-04/schema#'],
  ['draft6', 'http://json-schema.org/draft-06/schema#'],
  ['draft7', 'http://json-schema.org/draft-07/schema#'],
  ['draft2019-09', 'https://json-schema.org/draft/2019-09/schema'],
  ['draft2020-12', 'https://json-schema.org/draft/2020-12/schema'],
])
/** The suite's name for its `remotes` folder. The form is handed those files, so nothing is requested. */
const REMOTE_BASE = 'http://localhost:1234/'

class InputError extends Error {}

const inProject = (path) =>
  fileURLToPath(new URL(`../${path}`, import.meta.url))

function readJsonFiles(folder, options) {
  const names = readdirSync(folder, options).filter((name) =>
    name.endsWith('.json'),
  )
  return names.sort().map((name) => {
    const file = join(folder, name)
    try {
      return [name.replaceAll(sep, '/'), JSON.parse(readFileSync(file, 'utf8'))]
    } catch (error) {
      throw new InputError(`Cannot read ${file}: ${error.message}`)
    }
  })
}

/** A clone keeps the drafts under `tests`. A copy may have them beside `remotes`. */
function readSuite(folder) {
  if (!existsSync(folder)) throw new InputError(`There is no folder ${folder}`)
  const tests = join(folder, existsSync(join(folder, 'tests')) ? 'tests' : '')
  const remotes = join(folder, 'remotes')
  const needed = [...DIALECTS.keys()].map((draft) => join(tests, draft))
  const missing = [...needed, remotes].find((path) => !existsSync(path))
  if (missing)
    throw new InputError(`This is not the whole suite: there is no ${missing}`)

  const documents = readJsonFiles(remotes, { recursive: true })
  return [...DIALECTS].map(([draft, $schema]) => {
    const isForDraft = ([name]) =>
      name.startsWith(`${draft}/`) || !/^(draft|v\d)/.test(name)
    const schemas = Object.fromEntries(
      documents
        .filter(isForDraft)
        .map(([name, document]) => [REMOTE_BASE + name, document]),
    )
    const files = readJsonFiles(join(tests, draft))
    if (!files.length)
      throw new InputError(`There are no tests in ${join(tests, draft)}`)
    const cases = files.flatMap(([file, groups]) =>
      groups.flatMap(({ description, schema, tests }) =>
        tests.map((test) => ({
          name: `${draft}/${file}: ${description}: ${test.description}`,
          schema: typeof schema === 'boolean' ? schema : { $schema, ...schema },
          schemas: JSON.stringify(schema).includes(REMOTE_BASE)
            ? schemas
            : undefined,
          data: test.data,
          valid: test.valid,
        })),
      ),
    )
    return { draft, cases }
  })
}

/** The library's sources and Vue, as one script that sets `window.library`. */
async function bundleLibrary() {
  const entry = inProject('official-suite-entry.js')
  const code = `export { createApp, h, ref } from 'vue'
    export { SchemaForm } from 'vue3-json-schema-form'`
  const [{ output }] = await build({
    configFile: inProject('vite.config.mts'),
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) =>
          id.endsWith('official-suite-entry.js') ? entry : null,
        load: (id) => (id === entry ? code : null),
      },
    ],
    build: { write: false, lib: { entry, name: 'library', formats: ['iife'] } },
  })
  return output[0].code
}

/** Runs in the page, and says why a test fails, if it does. The test comes as text, so that `__proto__` stays a key. */
async function tryInForm(json) {
  const { createApp, h, ref, SchemaForm } = window.library
  const { schema, schemas, data, valid } = JSON.parse(json)
  const before = JSON.stringify(data)
  const value = ref(data)
  const form = ref()
  const app = createApp(() =>
    h(SchemaForm, {
      ref: form,
      schema,
      schemas,
      value: value.value,
      onChange: (next) => (value.value = next),
      defaults: 'placeholder',
      showExtraKeys: true,
      lazy: false,
      // In the required tests, `format` is only a note.
      ajvOptions: { validateFormats: false },
    }),
  )
  let thrown
  app.config.errorHandler = (error) => (thrown ??= error)

  const oneLine = (text) => text.replace(/\s+/g, ' ').trim()
  /** At its field, or else at the nearest one around it that is on show. */
  function isShown({ path, message }) {
    const field = [...document.querySelectorAll('[data-path]')]
      .filter(
        (one) =>
          one.checkVisibility() &&
          `${path}/`.startsWith(`${one.dataset.path}/`),
      )
      .at(-1)
    return oneLine(field?.innerText ?? '').includes(oneLine(message))
  }

  try {
    app.mount(document.body)
    const verdict = await form.value.validate()
    await new Promise((done) => setTimeout(done))
    if (thrown) throw thrown
    if (JSON.stringify(value.value) !== before) return 'the value changed'
    if (verdict.valid !== valid)
      return `should be ${valid ? 'valid' : 'invalid'}`
    if (!valid && !verdict.errors.length) return 'no error is listed'
    if (!verdict.errors.every(isShown)) return 'an error is not shown'
  } catch (error) {
    return `threw ${error}`
  } finally {
    app.unmount()
  }
}

async function launchBrowser() {
  // Vite loads it, since it is an ES module in a CommonJS package.
  const { module } = await runnerImport(
    inProject('tests/browser/harness/find-browser.js'),
  )
  const executablePath = module.findBrowser()
  if (!executablePath)
    throw new InputError(
      'No Chromium or Chrome found. Install one, or set CHROME_BIN.',
    )
  return chromium.launch({ executablePath })
}

async function main([folder, ...others]) {
  if (!folder || others.length) throw new InputError('Name one folder.')
  // npm runs a script in the project's root, and notes where it was called.
  const suite = readSuite(resolve(process.env.INIT_CWD ?? '', folder))
  const content = await bundleLibrary()
  const browser = await launchBrowser()
  const counts = []
  try {
    const page = await browser.newPage({ offline: true })
    await page.addScriptTag({ content })
    for (const { draft, cases } of suite) {
      let passed = 0
      for (const test of cases) {
        const failure = await page.evaluate(tryInForm, JSON.stringify(test))
        if (failure) console.log(`${test.name}: ${failure}`)
        else passed++
      }
      counts.push({ name: draft, passed, total: cases.length })
    }
  } finally {
    await browser.close()
  }
  const sum = (key) => counts.reduce((all, count) => all + count[key], 0)
  counts.push({ name: 'all', passed: sum('passed'), total: sum('total') })
  console.log()
  for (const { name, passed, total } of counts)
    console.log(`${name}: ${passed} of ${total} pass`)
}

try {
  await main(process.argv.slice(2))
} catch (error) {
  if (!(error instanceof InputError)) throw error
  console.error(`${error.message}\n\n${USAGE}`)
  process.exitCode = 2
}
