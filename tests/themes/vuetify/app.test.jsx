import { ref } from 'vue'
import SchemaForm from 'vue3-json-schema-form'
import theme from 'vue3-json-schema-form/vuetify'
import { VDefaultsProvider } from 'vuetify/components/VDefaultsProvider'
import { VForm } from 'vuetify/components/VForm'
import { VThemeProvider } from 'vuetify/components/VThemeProvider'
import { mountApp, settle, userOf } from '../../support/openForm'
import { openField } from './open'
import { installVuetify, standInForBrowser } from './plugin'

const text = { type: 'string' }
const has = (form, selector) => !!form.element.querySelector(selector)

async function openInside(around, vuetify) {
  const schema = { properties: { it: text, list: { type: 'array' } } }
  const form = () => (
    <SchemaForm theme={theme} tag="div" schema={schema} value={{}} />
  )
  const element = mountApp(
    () => around(form),
    (app) => installVuetify(app, vuetify),
  )
  await settle()
  return userOf(element)
}

describe('Vuetify theme in an app', () => {
  standInForBrowser()

  test.each([
    ['text', text, 'VTextField'],
    ['textarea', text, 'VTextarea'],
    ['date', text, 'VTextField'],
    ['select', { enum: ['S'] }, 'VSelect'],
    ['file', text, 'VFileInput'],
  ])('a %s takes the app’s defaults', async (widget, schema, component) => {
    const own = { variant: 'outlined', density: 'comfortable' }
    const vuetify = { defaults: { [component]: own } }
    const form = await openField({ schema, ui: { widget }, vuetify })
    expect(
      has(form, '.v-input--density-comfortable .v-field--variant-outlined'),
    ).toBe(true)
  })

  test('radios take the defaults of a VRadioGroup', async () => {
    const form = await openField({
      schema: { enum: ['S'] },
      ui: { widget: 'radio' },
      value: 'S',
      vuetify: { defaults: { VRadioGroup: { color: 'success' } } },
    })
    expect(has(form, '.v-radio .text-success')).toBe(true)
  })

  test('it follows a VDefaultsProvider as that changes', async () => {
    const VTextField = ref({ variant: 'solo' })
    const form = await openInside((content) => (
      <VDefaultsProvider defaults={{ VTextField: VTextField.value }}>
        {content}
      </VDefaultsProvider>
    ))
    expect(has(form, '.v-field--variant-solo')).toBe(true)
    VTextField.value = { variant: 'underlined', hideDetails: 'auto' }
    await settle()
    expect(has(form, '.vsf-hides-details .v-field--variant-underlined')).toBe(
      true,
    )
  })

  test('an error shows even where the app hides details', async () => {
    const form = await openField({
      schema: text,
      extraErrors: { '/it': 'Refused' },
      vuetify: { defaults: { global: { hideDetails: true } } },
    })
    expect(form.errorsAt('/it')).toEqual(['Refused'])
    expect(has(form, '.v-field--error')).toBe(true)
  })

  test.each([
    [{ size: 'large' }, 'default'],
    [{ size: 'medium' }, 'comfortable'],
    [{ size: 'small' }, 'compact'],
    [{ mode: 'config' }, 'compact'],
  ])('%j outranks the app’s density with %s', async (props, density) => {
    const other = density === 'compact' ? 'default' : 'compact'
    const form = await openField({
      schema: text,
      value: 'a',
      vuetify: { defaults: { VTextField: { density: other } } },
      ...props,
    })
    expect(form.all('/it', `.v-input--density-${density}`)).toHaveLength(1)
  })

  test('additionProps outrank the defaults, but not the value', async () => {
    const additionProps = { variant: 'plain', counter: 5, modelValue: 'other' }
    const form = await openField({
      schema: text,
      ui: { additionProps },
      value: 'Ada',
      vuetify: { defaults: { VTextField: { variant: 'solo' } } },
    })
    expect(has(form, '.v-field--variant-plain')).toBe(true)
    expect(form.all('/it', '.v-counter')[0].textContent).toBe('3 / 5')
    expect(form.control('/it').value).toBe('Ada')
  })

  test('a disabled VForm disables its inputs and buttons', async () => {
    const disabled = ref(true)
    const form = await openInside((content) => (
      <VForm disabled={disabled.value}>{content}</VForm>
    ))
    expect(has(form, ':is(input,button):enabled')).toBe(false)
    disabled.value = false
    await settle()
    expect(form.control('/it').disabled).toBe(false)
    expect(form.button('/list', 'add').disabled).toBe(false)
  })

  test('its root takes the theme of a VThemeProvider, which has no element', async () => {
    const form = await openInside(
      (content) => <VThemeProvider theme="dark">{content}</VThemeProvider>,
      { theme: { defaultTheme: 'light' } },
    )
    expect(has(form, '.vsf-vuetify.v-theme--dark')).toBe(true)
  })

  test.each([
    ['de', undefined, 'de'],
    ['zhHant', undefined, 'zh-TW'],
    ['de', 'fr', 'fr'],
  ])('Vuetify’s %s and the locale %s give %s', async (app, locale, lang) => {
    const vuetify = { locale: { locale: app } }
    const form = await openField({ schema: text, locale, vuetify })
    expect(form.element.querySelector('form').lang).toBe(lang)
  })

  test.each([
    ['Vuetify’s locale', { vuetify: { locale: { locale: 'he' } } }],
    ['the form’s locale', { locale: 'ar' }],
    ['the form’s dir', { dir: 'rtl' }],
  ])('%s turns it right to left', async (_, props) => {
    const form = await openField({ schema: text, ...props })
    expect(has(form, 'form.v-locale--is-rtl .v-field.v-locale--is-rtl')).toBe(
      true,
    )
    expect(has(form, '.v-locale--is-ltr')).toBe(false)
  })
})
