import { readdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { validate } from 'vue3-json-schema-form/core'
import { words as english } from '../../lib/core/locales/en'
import { openForm } from '../support/openForm'
import { list, object, string } from '../support/schemas'

const LOCALES = readdirSync(
  dirname(require.resolve('ajv-i18n/localize/index.js')),
  { withFileTypes: true },
)
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)

const schema = object(
  {
    a: { minLength: 5, pattern: '^[0-9]+$', not: {} },
    b: { type: 'integer', enum: [1] },
    c: { prefixItems: [true], unevaluatedItems: false },
    d: { multipleOf: 2, exclusiveMinimum: 9, oneOf: [{}, {}] },
  },
  { required: ['e'], additionalProperties: false },
)
const value = { a: 'x', b: 'y', c: [1, 2], d: 3, f: 1 }
const messagesIn = async (locale) =>
  (await validate(schema, value, { locale })).errors.map(
    ({ message }) => message,
  )
const parameters = (words) =>
  Object.entries(words)
    .map(([word, text]) => `${word} ${text.match(/\{\w+\}/g)?.sort()}`)
    .sort()

test('there are 23 locales', () => expect(LOCALES).toHaveLength(23))

test.each(LOCALES.filter((locale) => locale !== 'en'))(
  '%s has every word, and errors without schema words',
  async (locale) => {
    const { words } = await import(`../../lib/core/locales/${locale}`)
    expect(parameters(words)).toEqual(parameters(english))
    const [own, inEnglish] = [await messagesIn(locale), await messagesIn('en')]
    expect(own.filter((message) => inEnglish.includes(message))).toEqual([])
    expect([...own, ...inEnglish].join()).not.toMatch(
      /undefined|\[0-9\]|oneOf|[{}]/,
    )
  },
)

test.each([
  ['zh-CN', 'zh'],
  ['zh-Hant', 'zh-TW'],
  ['zh_HK', 'zh-TW'],
  ['pt_br', 'pt-BR'],
  ['pt', 'pt-BR'],
  ['de-AT', 'de'],
  ['no', 'nb'],
  ['tlh', 'en'],
  ['constructor', 'en'],
])('%s finds %s', async (spelling, locale) => {
  expect(await messagesIn(spelling)).toEqual(await messagesIn(locale))
})

test('the form’s own words follow the locale and messages, and Arabic runs right to left', async () => {
  const form = await openForm({
    schema: list(string),
    value: ['x'],
    locale: 'de',
    messages: { remove: 'Weg' },
  })
  expect(form.button('', 'add').textContent).toContain('Hinzufügen')
  expect(form.button('/0', 'remove').getAttribute('aria-label')).toMatch(/^Weg/)
  await form.setProps({ locale: 'ar' })
  expect(form.element.querySelector('form')).toMatchObject({
    dir: 'rtl',
    lang: 'ar',
  })
})
