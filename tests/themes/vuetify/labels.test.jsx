import { widgetProps } from 'vue3-json-schema-form'
import { accessibleName } from '../contract/themes'
import { openField } from './open'
import { standInForBrowser } from './plugin'

const text = { type: 'string' }
const Own = {
  props: widgetProps,
  setup: (props) => () => <input id={props.id} />,
}

/** Where the field's name is drawn. */
const places = (form) => ({
  floating: form.all('/it', '.v-field-label--floating').length,
  outer: form.all('/it', '.vsf-label').length,
})

describe('Vuetify theme’s labels', () => {
  standInForBrowser()

  test.each([
    ['a text box', { schema: text }],
    ['a date', { schema: { ...text, format: 'date' } }],
    ['a box with additionProps', { ui: { additionProps: { prefix: '€' } } }],
    ['a remote select', { ui: { widget: 'select', options: async () => [] } }],
    ['a deprecated field', { schema: { ...text, deprecated: true } }],
  ])('float in %s, and no id is there twice', async (_, props) => {
    const form = await openField({ schema: text, ...props })
    expect(places(form)).toEqual({ floating: 1, outer: 0 })
    const ids = form.all('/it', '[id]').map(({ id }) => id)
    expect(ids).toEqual([...new Set(ids)])
  })

  test.each([
    ['at the side', { labelPosition: 'left' }],
    ['in config mode', { mode: 'config', value: 'a' }],
    [
      'above the app’s widget',
      { ui: { widget: 'own' }, widgets: { own: Own } },
    ],
  ])('stand outside %s', async (_, props) => {
    const form = await openField({ schema: text, ...props })
    expect(places(form)).toEqual({ floating: 0, outer: 1 })
    expect(accessibleName(form.control('/it'))).toBe('It')
  })

  test('move out and in again as the widget changes', async () => {
    const form = await openField({ schema: text, widgets: { own: Own } })
    const use = (widget) =>
      form.setProps({ uiSchema: { properties: { it: { widget } } } })
    await use('own')
    expect(places(form)).toEqual({ floating: 0, outer: 1 })
    await use('textarea')
    expect(places(form)).toEqual({ floating: 1, outer: 0 })
  })
})
