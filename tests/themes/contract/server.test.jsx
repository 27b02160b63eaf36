/** @jest-environment node */
import { ID_INJECTION_KEY, ZINDEX_INJECTION_KEY } from 'element-plus'
import { createSSRApp } from 'vue'
import SchemaForm, { defaultTheme } from 'vue3-json-schema-form'
import { elementPlusTheme } from 'vue3-json-schema-form/element-plus'
import { vuetifyTheme } from 'vue3-json-schema-form/vuetify'
import { renderToString } from 'vue/server-renderer'
import { createVuetify } from 'vuetify'
import { demos } from '../../../src/demos'

describe.each([
  ['default', defaultTheme],
  ['Element Plus', elementPlusTheme],
  ['Vuetify', vuetifyTheme],
])('%s theme', (_, theme) => {
  async function render({ schema, uiSchema, value }) {
    const copy = structuredClone(value)
    const app = createSSRApp(() => (
      <SchemaForm
        theme={theme}
        schema={schema}
        uiSchema={uiSchema}
        value={copy}
      />
    ))
    app.provide(ID_INJECTION_KEY, { prefix: 1, current: 0 })
    app.provide(ZINDEX_INJECTION_KEY, { current: 0 })
    app.use(createVuetify({ ssr: true }))
    const warnings = []
    app.config.warnHandler = (message) => warnings.push(message)
    return { html: await renderToString(app), warnings }
  }

  test.each(demos)(
    'renders the demo $id without a DOM, the same for each request',
    async (demo) => {
      const first = await render(demo)
      expect(first.warnings).toEqual([])
      expect(first.html).toContain('data-path')
      expect(await render(demo)).toEqual(first)
    },
  )

  test('css() works without a DOM', () => {
    expect(theme.css()).toMatch(/\.vsf-(el-)?form \{/)
  })
})
