import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { examples, PAGES, textOf, writeExamples } from './examples'
import { createScratchApp, ROOT, typeCheck } from './scratchApp'

let app
beforeAll(() => {
  app = createScratchApp()
  writeExamples(app)
  app.copy(join(__dirname, 'types'), 'types')
})
afterAll(() => app?.remove())

test.each([
  ['mjs', (name) => `await import('${name}')`],
  ['cjs', (name) => `require('${name}')`],
])(
  'plain Node renders, validates and translates from a .%s file',
  (extension, load) => {
    app.write(
      `use.${extension}`,
      `(async () => {
      const { createSSRApp, h } = ${load('vue')}
      const { renderToString } = ${load('vue/server-renderer')}
      const library = ${load('vue3-json-schema-form')}
      const core = ${load('vue3-json-schema-form/core')}
      const theme = ${load('vue3-json-schema-form/element-plus')}
      const schema = { properties: { short: { minLength: 3 }, a: { format: 'email', errorMessage: { format: 'Mail' } }, b: { $ref: 'http://json-schema.org/draft-07/schema' } } }
      const { errors } = await core.validate(schema, { short: 'x', a: 'x', b: {} }, { locale: 'de' })
      console.log(JSON.stringify({
        names: [library, core].map((entry) => Object.keys(entry).sort()),
        messages: errors.map(({ message }) => message),
        html: await renderToString(createSSRApp(() => h(library.default, { schema, value: { a: 'x' } }))),
        css: [library.defaultTheme.css(), theme.default.css()],
      }))
    })()`,
    )
    const { stdout, stderr } = app.node(`use.${extension}`)
    expect(stderr).toBe('')
    expect(JSON.parse(stdout)).toEqual({
      names: [
        [
          'FormItem',
          'SchemaField',
          'SchemaForm',
          'ThemeProvider',
          'default',
          'defaultTheme',
          'loadLocale',
          'widgetProps',
        ],
        ['applyDefaults', 'createValidator', 'validate'],
      ],
      messages: [expect.stringContaining('Zeichen'), 'Mail'],
      html: expect.stringContaining('data-path="/a"'),
      css: [
        expect.stringContaining('.vsf-form'),
        expect.stringContaining('.vsf-el-form'),
      ],
    })
  },
)

test.each([
  ['mjs', (name) => `await import('${name}')`],
  ['cjs', (name) => `require('${name}')`],
])(
  'where eval is forbidden, ./core validates and ./lite renders from a .%s file',
  (extension, load) => {
    app.write(
      `strict.${extension}`,
      `(async () => {
      const { createSSRApp, h } = ${load('vue')}
      const { renderToString } = ${load('vue/server-renderer')}
      const [main, lite] = [${load('vue3-json-schema-form')}, ${load('vue3-json-schema-form/lite')}]
      const { createValidator } = ${load('vue3-json-schema-form/core')}
      const schema = { properties: { a: { format: 'email' }, b: {} } }
      const render = ({ SchemaForm }) => renderToString(createSSRApp(() => h(SchemaForm, { schema, value: {}, uiSchema: { cols: 2 } })))
      console.log(JSON.stringify({
        names: [main, lite].map((entry) => Object.keys(entry).sort()),
        html: [await render(main), await render(lite)],
        errors: (await createValidator(schema)({ a: 'x' })).errors.map(({ keyword }) => keyword),
        css: main.defaultTheme.css(),
      }))
    })()`,
    )
    const { stdout, stderr } = app.node(
      '--disallow-code-generation-from-strings',
      `strict.${extension}`,
    )
    expect(stderr).toBe('')
    const { names, html, errors, css } = JSON.parse(stdout)
    expect([names[1], errors]).toEqual([names[0], ['format']])
    expect(html[0]).toContain(' style="')
    expect(html[1]).toBe(html[0].replace(/ style="[^"]*"/g, ''))
    expect(
      app.read('node_modules/vue3-json-schema-form/dist/lite/style.css'),
    ).toBe(css)
  },
)

test('an app on ./lite ships neither Ajv’s compiler nor JSS, in any of its files', () => {
  app.write('index.html', '<script type="module" src="./main.js"></script>')
  app.write(
    'main.js',
    `import { createApp } from 'vue'
     import SchemaForm from 'vue3-json-schema-form/lite'
     import 'vue3-json-schema-form/style.css'
     createApp(SchemaForm, { schema: {} }).mount('body')`,
  )
  app.tool(
    'vite/bin/vite.js',
    'build',
    '--minify',
    'false',
    '--manifest',
    'files.json',
  )
  const chunks = Object.values(JSON.parse(app.read('dist/files.json')))
  const textOf = (files) => files.map((file) => app.read(`dist/${file}`)).join()
  expect(textOf(chunks.flatMap(({ css = [] }) => css))).toContain('.vsf-form')
  expect(
    textOf(chunks.map(({ file }) => file)).match(
      /CodeGen|new Function|createStyleSheet|\.vsf-form /,
    ),
  ).toBeNull()
})

test('every built module loads, those that come on demand too', () => {
  const folder = 'node_modules/vue3-json-schema-form/dist'
  // Each of Vuetify's components imports its CSS, which only a bundler can load.
  app.write(
    'noCss.mjs',
    `export const load = (url, context, next) => /\\/vuetify\\/.*\\.css$/.test(url) ? { format: 'module', source: '', shortCircuit: true } : next(url, context)`,
  )
  app.write(
    'chunks.mjs',
    `import { readdirSync } from 'node:fs'
    import { register } from 'node:module'
    register('./noCss.mjs', import.meta.url)
    const files = readdirSync('${folder}').filter((file) => file.endsWith('.mjs'))
    for (const file of files) await import('./${folder}/' + file)
    console.log(files.join())`,
  )
  expect(app.node('chunks.mjs')).toEqual({
    stdout: expect.stringContaining('runRule'),
    stderr: '',
  })
})

test('the built theme keeps its one sheet first in the head, with the nonce, while a form is open', () => {
  app.write(
    'styles.cjs',
    `const { JSDOM } = require(${JSON.stringify(require.resolve('jsdom'))})
    const { window } = new JSDOM('<meta property="csp-nonce" content="abc">')
    for (const name of ['window', 'document', 'Element', 'SVGElement']) globalThis[name] = window[name]
    const { createApp } = require('vue')
    const { SchemaForm, defaultTheme } = require('vue3-json-schema-form')
    const forms = [1, 2].map(() => createApp(SchemaForm, { schema: {} }))
    for (const form of forms) form.mount(document.createElement('div'))
    const sheet = document.head.firstElementChild
    const counts = forms.flatMap((form) => (form.unmount(), document.styleSheets.length))
    console.log(JSON.stringify({ counts, nonce: sheet.getAttribute('nonce'), css: sheet.textContent.trim(), expected: defaultTheme.css() }))`,
  )
  const { stdout, stderr } = app.node('styles.cjs')
  expect(stderr).toBe('')
  const { counts, nonce, css, expected } = JSON.parse(stdout)
  expect([counts, nonce, css]).toEqual([[1, 0], 'abc', expected])
  expect(css).toContain('min-width: 0;')
})

test.each([
  ['bundler', 'esnext', ['examples', 'types/*.tsx', 'types/*.vue']],
  ['nodenext', 'nodenext', ['types/*.mts', 'types/*.cts']],
])(
  'examples and type tests hold under %s resolution',
  (moduleResolution, module, include) => {
    expect(typeCheck(app, include, { module, moduleResolution })).toBe('')
  },
)

// Those that need Vuetify's plugin are drawn in kits.test.js.
test('every example that is a component builds with Vite and draws a control', () => {
  const components = examples.filter(
    ({ isComponent, needsVuetify }) => isComponent && !needsVuetify,
  )
  app.write(
    'all.js',
    `import { createSSRApp } from 'vue'
     import { renderToString } from 'vue/server-renderer'
     import { ID_INJECTION_KEY, ZINDEX_INJECTION_KEY } from 'element-plus'
     ${components.map(({ file }, index) => `import Example${index} from './${file}'`).join('\n')}
     const render = (example) => renderToString(
       createSSRApp(example).provide(ID_INJECTION_KEY, { prefix: 1, current: 0 }).provide(ZINDEX_INJECTION_KEY, { current: 0 }))
     console.log(JSON.stringify(await Promise.all([${components.map((_, index) => `Example${index}`)}].map(render))))`,
  )
  app.tool('vite/bin/vite.js', 'build', '--ssr', 'all.js')
  const { stdout, stderr } = app.node('dist/all.js')
  expect([stderr, components.length > 10]).toEqual(['', true])
  expect(JSON.parse(stdout)).toEqual(
    components.map(() => expect.stringMatching(/<(input|select)/)),
  )
})

test('a first form ships without Ajv’s compiler, Element Plus, Vuetify, async-validator, other languages, JSS plug-ins or Vue’s compiler', () => {
  app.write('index.html', '<script type="module" src="./main.js"></script>')
  app.write(
    'main.js',
    `import { createApp } from 'vue'\nimport App from './${examples[0].file}'\ncreateApp(App).mount('body')`,
  )
  app.tool('vite/bin/vite.js', 'build', '--minify', 'false')
  const loaded = [
    ...app.read('dist/index.html').matchAll(/"\/(assets\/[^"]+\.js)"/g),
  ]
  const code = loaded.map(([, file]) => app.read(`dist/${file}`)).join()
  expect(code).toContain('vsf-form')
  expect(
    code.match(
      /CodeGen|vsf-el-form|[Vv]uetify|AsyncValidationError|Hinzufügen|baseCompile|GlobalContainerRule/,
    ),
  ).toBeNull()
})

test('the API page has a row for each prop, event and export', () => {
  app.write(
    'names.mjs',
    `import * as main from 'vue3-json-schema-form'
     import * as core from 'vue3-json-schema-form/core'
     const { default: form, ...named } = main
     console.log(JSON.stringify([...form.emits, ...[form.props, main.FormItem.props, named, core].flatMap(Object.keys)]))`,
  )
  const rows = [...textOf('docs/api.md').matchAll(/^\| `([\w:]+)/gm)].map(
    ([, name]) => name,
  )
  const names = JSON.parse(app.node('names.mjs').stdout)
  expect(names.filter((name) => !rows.includes(name))).toEqual([])
})

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = [
    ...textOf(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g),
  ].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page
    return (
      !existsSync(join(ROOT, target)) ||
      (anchor && !anchorsOf(textOf(target)).includes(anchor))
    )
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
