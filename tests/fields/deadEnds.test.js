import { openForm } from '../support/openForm'
import { list, number, object, string } from '../support/schemas'

const required = (a) => object({ a }, { required: ['a'] })
const isMarked = (form) => !!form.all('/a', '.vsf-required').length

test.each([
  ['a list', list(string), []],
  ['a list or a text', { anyOf: [list(string), string] }, []],
  ['a multi-select', list({ enum: [1, 2] }), []],
  ['a nullable text', { type: 'string', nullable: true }, null],
  ['a nullable choice', { enum: ['x', null] }, null],
  ['a nullable object', { anyOf: [required(string), { type: 'null' }] }, null],
])(
  '%s that is required starts valid, with no required mark',
  async (_, a, start) => {
    const form = await openForm({ schema: required(a), value: {} })
    expect([form.value, await form.problems(), isMarked(form)]).toEqual([
      { a: start },
      [],
      false,
    ])
  },
)

test('a required tuple of defaults is filled, and a list that needs items is not', async () => {
  const tuple = await openForm({
    schema: required({
      type: 'array',
      prefixItems: [{ default: 1 }, { const: 'x' }],
    }),
    value: {},
  })
  const needy = await openForm({
    schema: required({ ...list(string), minItems: 1 }),
    value: {},
  })
  expect([tuple.value, needy.value, isMarked(needy)]).toEqual([
    { a: [1, 'x'] },
    {},
    true,
  ])
})

test('a required nullable object returns to null when it is emptied', async () => {
  const form = await openForm({
    schema: required({ ...required(string), type: ['object', 'null'] }),
    value: { a: { a: 'x' } },
  })
  await form.clear('/a/a')
  expect(form.value).toEqual({ a: null })
})

test('an emptied text is not taken for a null branch with a title', async () => {
  const anyOf = [
    { type: 'null', title: 'Discard' },
    { ...string, title: 'Keep' },
  ]
  const form = await openForm({
    schema: object({ a: { anyOf } }),
    value: { a: 'x' },
  })
  await form.clear('/a')
  expect(form.value).toEqual({})
  await form.branch('/a', 'Discard')
  expect(form.value).toEqual({ a: null })
})

test('a cleared default shows as a placeholder', async () => {
  const form = await openForm({
    schema: object({ a: { ...string, default: 'x' } }),
    value: {},
  })
  await form.clear('/a')
  expect(form.control('/a').placeholder).toBe('x')
})

test.each([[0], [null]])(
  'emptyValue %p is what clearing a number stores',
  async (emptyValue) => {
    const form = await openForm({
      schema: object({ a: number }),
      uiSchema: { properties: { a: { emptyValue } } },
      value: { a: 5 },
    })
    await form.clear('/a')
    await form.blur('/a')
    expect([form.value, form.control('/a').value]).toEqual([
      { a: emptyValue },
      `${emptyValue ?? ''}`,
    ])
  },
)

describe('a number or a text', () => {
  const open = (value) =>
    openForm({ schema: object({ a: { type: ['integer', 'string'] } }), value })

  test.each([
    ['-5', -5],
    ['1.5', '1.5'],
    ['1.2.3', '1.2.3'],
    ['auto', 'auto'],
  ])('takes %s as %p', async (text, a) => {
    const form = await open({})
    await form.type('/a', text)
    expect([form.value, form.control('/a').value, form.focusPath()]).toEqual([
      { a },
      text,
      '/a',
    ])
  })

  test('keeps what was typed through a switch', async () => {
    const form = await open({})
    await form.type('/a', '12')
    await form.branch('/a', 'Text')
    expect(form.value).toEqual({ a: '12' })
    await form.type('/a', '34')
    expect(form.value).toEqual({ a: '34' })
    await form.branch('/a', 'Whole number')
    expect(form.value).toEqual({ a: 34 })
  })
})

describe('a list of choices is rows', () => {
  const choices = list({ enum: ['x', 'y'] })
  test.each([
    [
      'when it needs more items than there are choices',
      { schema: { ...choices, minItems: 3 }, value: ['x'] },
    ],
    [
      'when its items have a widget',
      {
        schema: choices,
        uiSchema: { items: { widget: 'radio' } },
        value: ['x'],
      },
    ],
  ])('%s', async (_, props) =>
    expect((await openForm(props)).paths()).toEqual(['', '/0']),
  )

  test('when it has repeats, and still while they are mended', async () => {
    const form = await openForm({ schema: choices, value: ['x', 'x'] })
    await form.choose('/1', 'y')
    expect([form.value, form.paths()]).toEqual([
      ['x', 'y'],
      ['', '/0', '/1'],
    ])
  })
})

describe('files', () => {
  async function pick(form, path, ...texts) {
    const input = form.control(path)
    Object.defineProperty(input, 'files', {
      value: texts.map(
        (text) => new File([text], 'a.txt', { type: 'text/plain' }),
      ),
    })
    input.dispatchEvent(new Event('change'))
    await form.validate()
  }

  test('a list of binary strings is one picker', async () => {
    const form = await openForm({
      schema: object({ a: list({ ...string, format: 'binary' }) }),
      value: {},
    })
    await pick(form, '/a', 'x', 'y')
    expect([form.value.a, form.paths()]).toEqual([
      ['data:text/plain;base64,eA==', 'data:text/plain;base64,eQ=='],
      ['', '/a'],
    ])
  })

  test('a file widget on format byte stores bare base64', async () => {
    const form = await openForm({
      schema: object({ a: { ...string, format: 'byte' } }),
      uiSchema: { properties: { a: { widget: 'file' } } },
      value: {},
    })
    await pick(form, '/a', 'x')
    expect([form.value, await form.problems()]).toEqual([{ a: 'eA==' }, []])
  })
})

test('choices that would read the same are told apart', async () => {
  const oneOf = [
    { const: 'a', title: 'Other' },
    { const: 'b', title: 'Other' },
    { const: 1 },
    { const: '1' },
  ]
  const form = await openForm({ schema: object({ a: { oneOf } }), value: {} })
  expect(
    form
      .all('/a', 'option')
      .slice(1)
      .map(({ text }) => text),
  ).toEqual(['Other (a)', 'Other (b)', '1', '"1"'])
})

test('a title through $ref stays where it tells its field apart', async () => {
  const place = { $ref: '#/$defs/place' }
  const form = await openForm({
    schema: object(
      { a: place, b: { ...place, title: 'Home' } },
      { $defs: { place: { ...string, title: 'Place' } } },
    ),
  })
  expect([form.labelAt('/a'), form.labelAt('/b')]).toEqual(['Place', 'Home'])
})

test('a rule waits for a slow one before it, and is not asked when that fails', async () => {
  const later = jest.fn(() => false)
  const rules = [
    {
      asyncValidator: async (_, text) =>
        text === 'bad' ? Promise.reject('First') : undefined,
    },
    { validator: later, message: 'Second' },
  ]
  const form = await openForm({
    schema: object({ a: string }),
    uiSchema: { properties: { a: { rules } } },
    value: { a: 'bad' },
  })
  expect([await form.problems(), later.mock.calls]).toEqual([['/a: First'], []])
  await form.fill('/a', 'good')
  expect(await form.problems()).toEqual(['/a: Second'])
})
