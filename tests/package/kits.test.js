// The entries `./vuetify` and `./theme-kit`, in apps with and without Vuetify.
import { join } from 'node:path'
import { eventually, useBrowser } from '../browser/harness'
import { findBrowser } from '../browser/harness/find-browser'
import { installBrowser } from '../browser/harness/install-browser'
import { serveFolder } from '../browser/harness/serve'
import { examples, writeExamples } from './examples'
import { createScratchApp, typeCheck } from './scratchApp'

beforeAll(() => {
  process.env.CHROME_BIN = findBrowser() ?? installBrowser()
})
const { openPage } = useBrowser()

function createApp(options) {
  const app = createScratchApp(options)
  writeExamples(app)
  app.copy(join(__dirname, 'kits'), 'kits')
  return app
}

/** Builds `main` for a browser, and gives the text of all its files. */
function build(app, main) {
  app.write(
    'index.html',
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
     <div id="app"></div><script type="module" src="./main.js"></script>`,
  )
  app.write('main.js', `import { createApp } from 'vue'\n${main}`)
  app.tool('vite/bin/vite.js', 'build', '--minify', 'false')
  return app.list('dist/assets').map(app.read).join()
}

async function visit(app, use) {
  const server = await serveFolder(app.path('dist'))
  try {
    await use((query = '') => openPage(server.url + query))
  } finally {
    await server.close()
  }
}

async function expectEditing(page, input) {
  await page.locator(input).fill('Al')
  await page.locator(input).blur()
  await page.locator('[data-role=error]').getByText('3 characters').waitFor()
  await eventually(async () =>
    expect(JSON.parse(await page.locator('pre').innerText())).toEqual({
      name: 'Al',
    }),
  )
}

describe('an app with Vuetify', () => {
  const components = [
    'kits/VuetifyForm.vue',
    ...examples
      .filter(({ isComponent, needsVuetify }) => isComponent && needsVuetify)
      .map(({ file }) => file),
  ]
  const imports = `import { createVuetify } from 'vuetify'
    ${components.map((file, index) => `import Form${index} from './${file}'`).join('\n')}
    const forms = [${components.map((_, index) => `Form${index}`)}]`
  let app
  beforeAll(() => {
    app = createApp()
  })
  afterAll(() => app?.remove())

  test('type-checks', () =>
    expect(typeCheck(app, ['kits/VuetifyForm.vue'])).toBe(''))

  test('builds with Vite, and draws the form and the manual’s examples with Vuetify’s styles', async () => {
    expect(components.length).toBeGreaterThan(1)
    const code = build(
      app,
      `import 'vuetify/styles'
       ${imports}
       createApp(forms[location.search.slice(1)]).use(createVuetify()).mount('#app')`,
    )
    expect(code.match(/vsf-el-form|VDataTable/)?.[0]).toBeUndefined()
    await visit(app, async (open) => {
      await expectEditing(await open('?0'), '.v-text-field input')
      for (const index of components.keys()) {
        const field = (await open(`?${index}`)).locator('form .v-field').first()
        expect(
          await field.evaluate((one) => getComputedStyle(one).display),
        ).toBe('grid')
      }
    })
  })

  test('renders them on a server, where Vite bundles Vuetify and the library', () => {
    app.write(
      'server.config.js',
      `import config from './vite.config.js'
       export default { ...config, ssr: { noExternal: ['vuetify', 'vue3-json-schema-form'] } }`,
    )
    app.write(
      'server.js',
      `import { createSSRApp } from 'vue'
       import { renderToString } from 'vue/server-renderer'
       ${imports}
       const render = (form) => renderToString(createSSRApp(form).use(createVuetify({ ssr: true })))
       console.log(JSON.stringify(await Promise.all(forms.map(render))))`,
    )
    app.tool(
      'vite/bin/vite.js',
      'build',
      '-c',
      'server.config.js',
      '--ssr',
      'server.js',
    )
    const { stdout, stderr } = app.node('dist/server.js')
    expect(stderr).toBe('')
    expect(JSON.parse(stdout)).toEqual(
      components.map(() => expect.stringContaining('v-field__input')),
    )
  })
})

describe('an app that has no UI kit installed', () => {
  let app
  beforeAll(() => {
    app = createApp({ without: ['vuetify', 'element-plus', 'naive-ui'] })
  })
  afterAll(() => app?.remove())

  test('cannot find Vuetify', () =>
    expect(() => app.node('-e', 'require.resolve("vuetify")')).toThrow(
      "Cannot find module 'vuetify'",
    ))

  test('type-checks, with the library’s own declarations', () => {
    app.write(
      'entries.ts',
      `export * as lite from 'vue3-json-schema-form/lite'
       export * as core from 'vue3-json-schema-form/core'`,
    )
    expect(
      typeCheck(app, ['kits/OwnForm.vue', 'entries.ts'], {
        skipLibCheck: false,
      }),
    ).toBe('')
  })

  test.each([
    ['mjs', (name) => `await import('${name}')`],
    ['cjs', (name) => `require('${name}')`],
  ])('makes a theme from a .%s file in plain Node', (extension, load) => {
    app.write(
      `theme.${extension}`,
      `const { createSSRApp, h } = ${load('vue')}
       const { renderToString } = ${load('vue/server-renderer')}
       const { SchemaForm } = ${load('vue3-json-schema-form')}
       const { createTheme } = ${load('vue3-json-schema-form/theme-kit')}
       const theme = createTheme({ name: 'own', primitives: { input: () => h('input', { class: 'own-input' }) } })
       renderToString(createSSRApp(SchemaForm, { schema: { type: 'string' }, theme })).then(console.log)`,
    )
    expect(app.node(`theme.${extension}`)).toEqual({
      stdout: expect.stringContaining('own-input'),
      stderr: '',
    })
  })

  test('builds a theme of its own with Vite, and ships nothing of Vuetify or its theme', async () => {
    const code = build(
      app,
      `import Form from './kits/OwnForm.vue'\ncreateApp(Form).mount('#app')`,
    )
    expect(code.match(/vuetify|v-field|VTextField/i)?.[0]).toBeUndefined()
    await visit(app, async (open) => expectEditing(await open(), '.own-input'))
  })
})
