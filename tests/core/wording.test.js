/** @jest-environment node */
import { formatNames } from 'ajv-formats/dist/formats'
import { validate } from 'vue3-json-schema-form/core'
import { integer, object, string } from '../support/schemas'

const LOCALES =
  'ar ca cs de en es fi fr hu id it ja ko nb nl pl pt-BR ru sk sv th zh zh-TW'.split(
    ' ',
  )

const said = async (...args) =>
  (await validate(...args)).errors.map(({ message }) =>
    message.replace(/\s/g, ' '),
  )
const EMAIL = 'Enter a valid email address, such as name@example.com'
const URL = 'Enter a full web address, such as https://example.com'

test.each([
  [{ format: 'email', pattern: '@', minLength: 3 }, 'x', [EMAIL]],
  [
    { format: 'email', pattern: '@', errorMessage: { pattern: 'At' } },
    'x',
    ['At'],
  ],
  [
    { enum: ['long'], minLength: 3, pattern: 'l' },
    'x',
    ['Choose one of the options'],
  ],
  [{ ...integer, multipleOf: 2 }, 1.5, ['Enter a whole number']],
  [
    { allOf: [{ minimum: 2 }, { exclusiveMinimum: 5 }, { minimum: 5 }] },
    1,
    ['Must be greater than 5'],
  ],
  [
    { maxLength: 2, allOf: [{ maxLength: 1 }] },
    'abc',
    ['Must have at most 1 character'],
  ],
  [
    { format: 'date', formatMaximum: '2024-01-01' },
    'soon',
    ['Enter a valid date, such as 2024-05-17'],
  ],
  [{ anyOf: [{ ...string, format: 'uri' }, { const: '' }] }, 'x', [URL]],
  [
    {
      anyOf: [
        { ...string, maxLength: 0 },
        { ...string, format: 'email' },
      ],
    },
    'x',
    [EMAIL],
  ],
  [
    { format: 'email', maxLength: 1 },
    'xy',
    ['Must have at most 1 character', EMAIL],
  ],
  [
    object(
      { a: string, b: string },
      {
        oneOf: ['a', 'b'].map((key) => ({
          properties: { [key]: string },
          required: [key],
        })),
      },
    ),
    {},
    ['Fill in at least one of: a, b'],
  ],
])('one error for each cause: %j', async (schema, value, expected) => {
  expect(await said(schema, value)).toEqual(expected)
})

describe('formats', () => {
  const checked = [
    ...formatNames,
    'idn-email',
    'idn-hostname',
    'iri',
    'iri-reference',
  ].filter((name) => !/^(float|double|password|binary)$/.test(name))
  test.each(checked)('%s gives an example that passes', async (format) => {
    const isNumber = format.startsWith('int')
    const [message] = await said({ format }, isNumber ? 1.5 : '( {\\')
    const [, example] = message.split(', such as ')
    expect(
      await said({ format }, isNumber ? Number(example) : example),
    ).toEqual([])
    expect(example).toBeDefined()
  })

  test.each([
    [
      'idn-email',
      ['jörg@bücher.example', '用户@例子.广告', 'a@b.co'],
      ['a b@c.de', 'é@', '@é.fr'],
    ],
    [
      'idn-hostname',
      ['bücher.example', 'example.com'],
      ['bü cher.de', '-ü.de', 'ü.de/x', 'ü..de'],
    ],
    [
      'iri',
      ['https://bücher.example/größe?q=é'],
      ['größe', 'https://é.fr/a b'],
    ],
    ['iri-reference', ['größe/é#ü'], ['é\\é']],
  ])('%s is checked', async (format, good, bad) => {
    for (const text of [...good, ...bad])
      expect([text, (await validate({ format }, text)).valid]).toEqual([
        text,
        good.includes(text),
      ])
  })

  test.each([
    ['date-time', '2024-05-17T10:00:00', /time zone/],
    ['time', '10:00:00', /time zone/],
    ['date-time', '2024-02-31T10:00:00', /valid date and time/],
    ['uri', 'https://example.com/a b', /^Encode/],
    ['uri', 'https://example.com/größe?q=[1]', /^Encode/],
    ['uri-reference', 'docs/a b.pdf', /^Encode/],
    ['uri', 'https://exa mple.com', /full web address/],
    ['uri', 'note: call back', /full web address/],
  ])('%s %s says %s', async (format, text, words) => {
    expect(await said({ format }, text)).toEqual([expect.stringMatching(words)])
  })

  test('an app’s format takes its example from the schema', async () => {
    const customFormats = { name: 'pin', definition: /^\d{4}$/ }
    expect(
      await said({ format: 'pin', examples: ['1234'] }, 'x', { customFormats }),
    ).toEqual(['Enter a value in the format pin, such as 1234'])
  })
})

describe('limits', () => {
  const limits = [
    [{ minimum: 7 }, 1],
    [{ maximum: 7 }, 9],
    [{ exclusiveMinimum: 7 }, 1],
    [{ exclusiveMaximum: 7 }, 9],
    [{ multipleOf: 7 }, 9],
    [{ minLength: 7 }, ''],
    [{ maxLength: 7 }, 'too long a text'],
    [{ minItems: 7 }, []],
    [{ maxItems: 7 }, Array(8).fill(0)],
    ...['Minimum', 'ExclusiveMinimum', 'Maximum', 'ExclusiveMaximum'].map(
      (bound) => [
        { format: 'date', [`format${bound}`]: '2027-07-07' },
        bound.includes('Min') ? '2000-01-01' : '2030-01-01',
      ],
    ),
  ]
  const allIn = async (locale) =>
    await said(
      { prefixItems: limits.map(([schema]) => schema) },
      limits.map(([, value]) => value),
      { locale },
    )

  test.each(LOCALES)('are distinct sentences in %s', async (locale) => {
    const messages = await allIn(locale)
    expect(new Set(messages).size).toBe(limits.length)
    for (const message of messages) {
      expect(message).toMatch(/[7٧]/)
      expect(message).not.toMatch(/[<>={}]|^\s|undefined/)
      if (locale !== 'en') expect(message).not.toMatch(/\b(must|should) /i)
    }
  })

  test.each([
    ['de', { maximum: 1.125 }, 2, 'Darf höchstens 1,125 sein'],
    ['de_CH', { maximum: 1.125 }, 2, 'Darf höchstens 1.125 sein'],
    ['de', { multipleOf: 0.5 }, 0.2, 'Muss ein Vielfaches von 0,5 sein'],
    ['en-GB', { maximum: 2024 }, 3000, 'Must be at most 2024'],
    ['ar-EG', { minLength: 12 }, '', 'يجب أن لا يحوي أقل من ١٢ محرف'],
    ['ja', { minLength: 3 }, '', '3文字以上で入力してください'],
    [
      'de',
      { format: 'date', formatMinimum: '2024-05-01' },
      '2024-01-01',
      'Darf nicht früher als 01.05.2024 sein',
    ],
    [
      'de',
      { format: 'time', formatMinimum: '08:00:00Z' },
      '09:00:00+02:00',
      'Darf nicht früher als 10:00 sein',
    ],
    [
      'de',
      { format: 'iso-date-time', formatMinimum: '2024-05-01T08:00:30' },
      '2024-01-01T00:00:00',
      'Darf nicht früher als 01.05.2024, 08:00:30 sein',
    ],
  ])('in %s, %j', async (locale, schema, value, expected) => {
    expect(await said(schema, value, { locale })).toEqual([expected])
  })

  test('a server names the zone of a date-time', async () => {
    const formatMinimum = '2024-05-01T08:00:00Z'
    const [message] = await said(
      { format: 'date-time', formatMinimum },
      '2024-01-01T00:00:00Z',
      { locale: 'de' },
    )
    const local = new Date(formatMinimum).toLocaleTimeString('de', {
      hour: '2-digit',
      minute: '2-digit',
      timeZoneName: 'short',
    })
    expect(message).toContain(local)
  })

  test('an override gets local digits as text, and the number as a parameter', async () => {
    const messages = {
      maximum: ({ params }) => `{limit} / ${params.limit * 2}`,
    }
    expect(
      await said({ maximum: 1.25 }, 2, { locale: 'de', messages }),
    ).toEqual(['1,25 / 2.5'])
  })
})
