import { openForm } from '../support/openForm'
import {
  boolean,
  copy,
  integer,
  list,
  number,
  object,
  string,
} from '../support/schemas'

const openField = (field, value, props) =>
  openForm({
    schema: object({ a: field, b: string }),
    value: value === undefined ? {} : { a: value },
    ...props,
  })

describe('numbers', () => {
  test.each([
    ['en', '1,234,567.5', 1234567.5],
    ['en', ' 12 345 ', 12345],
    ['en', '１２．５', 12.5],
    ['en', '−.5', -0.5],
    ['en', '1e3', 1000],
    ['en', '-0', 0],
    ['en', '12,34,567', 1234567],
    ['de', '1.234,5', 1234.5],
    ['de-CH', '1’234.5', 1234.5],
    ['fr', '1\u202f234,5', 1234.5],
    ['ar', '١٢٫٥', 12.5],
  ])('%s reads “%s”', async (locale, text, value) => {
    const form = await openField(number, undefined, { locale })
    await form.fill('/a', text)
    expect([form.value.a, form.control('/a').value]).toEqual([value, text])
  })

  test.each([
    ['en', '1,23', 'wantNumber'],
    ['en', '0,123', 'wantNumber'],
    ['en', '0x10', 'wantNumber'],
    ['en', 'Infinity', 'wantNumber'],
    ['en', '1.2.3', 'wantNumber'],
    ['de', '1.5', 'wantNumber'],
    ['en', '9007199254740993', 'numberTooLarge'],
    ['en', '1e999', 'numberTooLarge'],
  ])(
    '%s refuses “%s”, and keeps no stale number',
    async (locale, text, keyword) => {
      const form = await openField(number, 7, { locale })
      await form.fill('/a', text)
      expect(form.value).toEqual({})
      expect((await form.validate()).errors).toMatchObject([
        { path: '/a', keyword },
      ])
    },
  )

  test('a change of locale rewrites the number, not the value', async () => {
    const form = await openField(number)
    await form.type('/a', '1,234.5')
    await form.setProps({ locale: 'de' })
    expect([form.value.a, form.control('/a').value]).toEqual([1234.5, '1234,5'])
  })
})

describe('loaded data that does not fit', () => {
  test.each([
    ['a number for text', string, 5, '5'],
    [
      'an impossible date',
      { ...string, format: 'date' },
      '2023-02-30',
      '2023-02-30',
    ],
    [
      'words for a date-time',
      { ...string, format: 'date-time' },
      'soon',
      'soon',
    ],
    ['line breaks', string, 'a\nb', 'a\nb'],
    ['text for an object', object({ c: string }), 'oops', 'oops'],
    ['text for a list', list(string), 'oops', 'oops'],
  ])('%s is shown and kept', async (_, field, value, text) => {
    const form = await openField(field, value)
    await form.type('/b', 'x')
    expect([form.control('/a').value, form.value.a]).toEqual([text, value])
  })

  test.each([
    ['text for a boolean', boolean, 'yes'],
    ['an object for a choice', { enum: ['x'] }, { y: 1 }],
  ])('%s is an extra option', async (_, field, value) => {
    const form = await openField(field, copy(value))
    expect(form.control('/a').selectedOptions[0].text).toBe(
      typeof value === 'string' ? value : '{"y":1}',
    )
    expect((await form.validate()).valid).toBe(false)
  })

  test('an object for a number shows its fields, and can be removed', async () => {
    const form = await openField(integer, { deep: ['x'] })
    expect(form.control('/a/deep/0').value).toBe('x')
    await form.press('/a', 'remove')
    await form.type('/a', '4')
    expect(form.value).toEqual({ a: 4 })
  })

  test.each([
    ['a bad date', { ...string, format: 'date' }, 'soon', '2024-01-02'],
    ['a line break', string, 'a\nb', 'ab'],
    ['a stray null', string, null, 'ab'],
  ])('the box stays while %s is mended', async (_, field, value, text) => {
    const form = await openField(field, value)
    const box = form.control('/a')
    await form.type('/a', text)
    expect([document.activeElement === box, form.value.a]).toEqual([true, text])
  })

  test('Windows line ends survive an edit', async () => {
    const form = await openField(string, 'a\r\nb')
    await form.fill('/a', 'a\nbc')
    expect(form.value.a).toBe('a\r\nbc')
  })

  test('undeclared keys are kept, and drawn on request or as errors', async () => {
    const form = await openForm({
      schema: object({ a: string }),
      value: { old: 1 },
    })
    await form.type('/a', 'x')
    expect([form.value, form.paths()]).toEqual([{ old: 1, a: 'x' }, ['', '/a']])
    await form.setProps({ showExtraKeys: true })
    expect(form.control('/old').value).toBe('1')
    await form.setProps({
      showExtraKeys: false,
      schema: object({ a: string }, { propertyNames: { maxLength: 1 } }),
    })
    expect(await form.problems()).toEqual(['/old: This name is not allowed'])
    await form.press('/old', 'remove')
    expect(form.value).toEqual({ a: 'x' })
  })
})

describe('clearing', () => {
  test.each([
    [{ type: ['string', 'null'] }, 'x'],
    [{ type: 'integer', nullable: true }, 1],
    [{ nullable: true, allOf: [string] }, 'x'],
  ])('writes null where %j allows it', async (field, value) => {
    const form = await openField(field, value)
    await form.clear('/a')
    expect([form.value, await form.problems()]).toEqual([{ a: null }, []])
  })

  test('a number row keeps its place as null', async () => {
    const form = await openField(list(number), [1, 2])
    await form.clear('/a/0')
    expect([form.value.a, await form.problems()]).toEqual([
      [null, 2],
      ['/a/0: Enter a number'],
    ])
  })

  test('an empty string can be a choice', async () => {
    const form = await openField({ enum: ['', 'x'] })
    await form.choose('/a', '""')
    expect(form.value).toEqual({ a: '' })
  })
})

test('null, titled choices and constants are drawn', async () => {
  const form = await openForm({
    schema: object({
      a: { type: 'null' },
      b: { enum: [1, [2]], enumNames: ['One', 'Two'] },
      c: { const: 'v1' },
    }),
    value: {},
  })
  await form.choose('/a', 'No value')
  await form.choose('/b', 'Two')
  await form.choose('/c', 'v1')
  expect(form.value).toEqual({ a: null, b: [2], c: 'v1' })
})

test('readOnly, writeOnly, deprecated, examples and media types pick the control', async () => {
  const form = await openForm({
    schema: object({
      id: object({ code: string, tags: list(string) }, { readOnly: true }),
      secret: { ...string, writeOnly: true },
      old: { ...string, deprecated: true },
      town: { ...string, examples: ['Ely'] },
      notes: { ...string, contentMediaType: 'text/markdown' },
      photo: {
        ...string,
        contentMediaType: 'image/png',
        contentEncoding: 'base64',
      },
    }),
    value: { id: { tags: ['x'] }, photo: 'AAAA' },
  })
  expect(form.control('/id/code').readOnly).toBe(true)
  expect(form.field('/id').querySelector('[data-action]')).toBeNull()
  expect(form.control('/secret').type).toBe('password')
  expect(form.textAt('/old')).toContain('Deprecated')
  expect(form.control('/town').list.options[0].value).toBe('Ely')
  expect(form.control('/notes').tagName).toBe('TEXTAREA')
  expect(form.field('/photo').querySelector('img').src).toBe(
    'data:image/png;base64,AAAA',
  )
})
