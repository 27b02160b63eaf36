import { defineComponent, h, shallowRef } from 'vue'
import { applyDefaults } from 'vue3-json-schema-form/core'
import { openForm, settle } from '../support/openForm'
import { list, map, object, string } from '../support/schemas'

const MARKUP = '<img src=x onerror="window.ran=1">'
const FETCH = 'url(https://example.com/x)'
const ACTIVE =
  'img,script,iframe,[src],[href],[onclick],[onfocus],[formaction],[style*=url],[type=image]'

let warn
beforeEach(
  () => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})),
)
afterEach(() => warn.mockRestore())

test('every text of a schema, a hint or an error stays text', async () => {
  const texts = { title: MARKUP, description: MARKUP }
  const form = await openForm({
    schema: object(
      {
        a: { oneOf: [object({ x: string }, texts), list(string)] },
        b: { ...string, examples: [MARKUP] },
        c: string,
      },
      texts,
    ),
    uiSchema: {
      layout: 'tabs',
      groups: [{ name: 'g', fields: ['a'], ...texts }],
      properties: {
        b: { help: MARKUP, placeholder: MARKUP },
        c: { widget: 'radio', options: [MARKUP] },
      },
    },
    value: {},
    extraErrors: { '/b': MARKUP },
    labelSuffix: MARKUP,
  })
  expect([form.element.querySelector(ACTIVE), form.errorsAt('/b')]).toEqual([
    null,
    [MARKUP],
  ])
})

const HOSTILE = [
  {
    additionProps: {
      innerHTML: MARKUP,
      '.innerHTML': MARKUP,
      outerHTML: MARKUP,
      'inner-html': MARKUP,
    },
  },
  {
    additionProps: {
      onclick: 'window.ran=1',
      onFocus: 'window.ran=1',
      '^onfocus': 'window.ran=1',
      ONCLICK: 'window.ran=1',
    },
  },
  {
    additionProps: {
      type: 'image',
      src: 'https://example.com/x',
      formaction: 'https://example.com/x',
      style: `background:${FETCH}`,
    },
  },
  { style: { background: FETCH } },
  { style: 'background: u\\72l(https://example.com/x)' },
  { style: [{ '--x': 'image-set("https://example.com/x" 1x)' }] },
  { component: 'script' },
  { component: 'img', additionProps: { src: 'https://example.com/x' } },
  { component: 'constructor', widget: '__proto__' },
  { component: { template: MARKUP } },
  { widget: { template: MARKUP } },
  {
    component: 'Link',
    additionProps: { href: 'javascript:window.ran=1', tag: 'script' },
  },
  {
    widget: 'images',
    additionProps: { upload: 'https://example.com/x', preview: 'x' },
  },
  {
    show: 'window.ran=1',
    options: 'window.ran=1',
    serialize: 'window.ran=1',
    rules: [{ validator: 'window.ran=1' }],
  },
]
const Link = defineComponent({
  props: ['tag'],
  setup: (props) => () => h(props.tag ?? 'a'),
})

test.each(HOSTILE)(
  '%j does nothing, from x-ui or a loaded uiSchema',
  async (hints) => {
    const prepare = (app) => app.component('Link', Link)
    for (const props of [
      { schema: { ...string, 'x-ui': hints } },
      { schema: string, uiSchema: hints },
    ]) {
      const form = await openForm({
        ...props,
        value: 'https://example.com/x',
        prepare,
      })
      await form.validate()
      form.context.getSubmitData()
      expect([form.element.querySelector(ACTIVE), window.ran]).toEqual([
        null,
        undefined,
      ])
      expect(form.element.innerHTML).not.toMatch(/image-set|72l/)
    }
  },
)

test.each([
  '__proto__',
  'constructor',
  'hasOwnProperty',
  'toString',
  'valueOf',
  '__v_raw',
  '__v_skip',
  '__v_isRef',
  '__v_isReadonly',
  'addError',
  'length',
])('%s is an ordinary key', async (key) => {
  const keyed = (value) => Object.fromEntries([[key, value]])
  const schema = object(
    keyed(object(keyed({ ...string, default: 'd', minLength: 2 }))),
    { required: [key] },
  )
  const path = `/${key}/${key}`
  const text = (value) => JSON.stringify(keyed(keyed(value)))
  const customValidate = (_, errors) => errors[key][key].addError('Mine')
  const form = await openForm({
    schema,
    uiSchema: { properties: {} },
    value: {},
    // A deep ref of the app's own would itself trip over `__v_raw`.
    hold: shallowRef,
    customValidate,
  })
  const held = () => JSON.stringify(form.context.getFormData())
  expect([held(), JSON.stringify(applyDefaults(schema, {}))]).toEqual([
    text('d'),
    text('d'),
  ])
  await form.type(path, 'x')
  expect([held(), await form.problems()]).toEqual([
    text('x'),
    [`${path}: Must have at least 2 characters`, `${path}: Mine`],
  ])
  form.context.setFormData(keyed(keyed('merged')), { merge: true })
  await settle()
  expect([held(), form.control(path).value]).toEqual([text('merged'), 'merged'])

  const entries = await openForm({
    schema: map(string),
    value: { a: 'x' },
    hold: shallowRef,
  })
  await entries.rename('/a', key)
  await entries.type(`/${key}`, 'y')
  expect(JSON.stringify(entries.context.getSubmitData())).toBe(
    JSON.stringify(keyed('y')),
  )
  expect(Object.keys(Object.prototype)).toEqual([])
})
