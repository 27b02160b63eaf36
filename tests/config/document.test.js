import { openConfig } from '../support/openConfig'
import { openForm } from '../support/openForm'
import { boolean, is, list, number, object, string } from '../support/schemas'

const schema = object({
  text: string,
  count: { ...number, default: 3 },
  on: boolean,
  level: { enum: ['low', 'high'] },
  tags: list(string),
  boxes: list({ enum: ['x', 'y'] }),
  inner: object({ flag: boolean, note: string }, { required: ['flag'] }),
  maybe: { type: ['string', 'null'] },
})

test('the page is the document: what is set, in its order, then what is required or in error', async () => {
  const form = await openConfig(
    { ...schema, required: ['text'] },
    { on: true, other: 1, count: 1 },
    { extraErrors: { '/level': 'Needed' } },
  )
  expect([form.paths(), form.changes]).toEqual([
    ['', '/on', '/other', '/count', '/text', '/level'],
    [],
  ])
})

test('a key that a rule requires is drawn and checked', async () => {
  const form = await openConfig(
    schema,
    {},
    { uiSchema: { properties: { text: { rules: { required: true } } } } },
  )
  expect(await form.problems()).toEqual(['/text: This field is required'])
})

test('the picker writes the blank of a type, and nothing for a number, boolean or choice', async () => {
  const form = await openConfig(schema, {})
  for (const key of Object.keys(schema.properties)) await form.pick('', key)
  expect(form.value).toEqual({
    text: '',
    tags: [],
    boxes: [],
    inner: {},
    maybe: '',
  })
  expect([form.focusPath(), form.all('', '[data-action=add-field]')]).toEqual([
    '/maybe',
    [],
  ])
})

test('the picker offers what the schema offers now', async () => {
  const form = await openConfig(
    object(
      { on: boolean },
      {
        if: is('on', true),
        then: object({ extra: string }),
        else: object({ spare: string }),
      },
    ),
    { on: true },
  )
  await form.openPicker('')
  expect(form.found('field-choice')).toEqual(['extra'])
})

test('what is emptied stays, and remove unsets', async () => {
  const form = await openConfig(schema, {
    text: 'x',
    maybe: 'x',
    count: 1,
    boxes: ['x'],
    tags: ['x'],
    inner: { note: 'x' },
  })
  for (const path of ['/text', '/maybe', '/count']) await form.clear(path)
  await form.choose('/boxes', 'x')
  await form.press('/tags/0', 'remove')
  await form.press('/inner/note', 'remove')
  expect([form.value, form.control('/count').placeholder]).toEqual([
    { text: '', maybe: '', boxes: [], tags: [], inner: {} },
    '3',
  ])
  for (const path of ['/text', '/maybe', '/count', '/boxes', '/tags', '/inner'])
    await form.press(path, 'remove')
  expect([
    form.value,
    form.paths(),
    document.activeElement.dataset.action,
  ]).toEqual([{}, [''], 'add-field'])
})

test('clear sets null where the type allows it', async () => {
  const form = await openConfig(schema, { text: 'x', maybe: 'x' })
  await form.press('/maybe', 'clear')
  expect([
    form.value.maybe,
    form.control('/maybe').placeholder,
    form.all('/text', '[data-action=clear]'),
  ]).toEqual([null, 'null', []])
})

test('a key is added by name, unless the object is closed', async () => {
  const form = await openConfig(
    object({ shut: { ...schema, additionalProperties: false } }),
    { shut: {} },
  )
  await form.addKey('', 'x-team')
  await form.branch('/x-team', 'List')
  expect([form.value, form.all('/shut', '[data-action=add]')]).toEqual([
    { shut: {}, 'x-team': [] },
    [],
  ])
})

test('each part can be set or switched off alone, and fields is a hint too', async () => {
  const all = await openConfig(
    object({ a: string }),
    {},
    { fields: 'all', search: false, rawEdit: false },
  )
  expect([
    all.paths(),
    all.element.querySelector('[data-role=search],[data-action=raw]'),
  ]).toEqual([['', '/a'], null])
  const form = await openForm({
    schema: object({ a: string, inner: object({ b: string, c: string }) }),
    uiSchema: { properties: { inner: { fields: 'set' } } },
    value: { inner: { c: 'x' } },
  })
  expect(form.paths()).toEqual(['', '/a', '/inner', '/inner/c'])
})

test('a tagged union asks once, through its tag', async () => {
  const pet = (kind, key) =>
    object(
      { kind: { const: kind }, name: string, [key]: number },
      { required: ['kind'] },
    )
  const form = await openConfig(
    { oneOf: [pet('cat', 'lives'), pet('dog', 'tricks')] },
    { kind: 'cat', name: 'Mo', lives: 9 },
  )
  await form.choose('/kind', 'dog')
  expect([form.value, form.branchesAt('')]).toEqual([
    { kind: 'dog', name: 'Mo' },
    [],
  ])
  await form.choose('/kind', 'cat')
  expect(form.value).toEqual({ kind: 'cat', name: 'Mo', lives: 9 })
})

test('a chooser’s labels can be read and told apart', async () => {
  const pair = (length) => ({
    ...list(string),
    minItems: length,
    maxItems: length,
  })
  const oneOf = [
    { const: '*' },
    { enum: ['pull_request_review', 'branch_protection_rule', 'push', 'fork'] },
    pair(2),
    pair(3),
  ]
  const form = await openConfig({ oneOf }, '*')
  expect(form.branchesAt('')).toEqual([
    'Text (*)',
    'Text (pull_request_review, …)',
    'List (Text, Items: 2)',
    'List (Text, Items: 3)',
  ])
})

test('Ctrl+Z undoes outside a text box, and Ctrl+Shift+Z redoes', async () => {
  const form = await openConfig(schema, { text: 'x', on: true, count: 1 })
  await form.press('/on', 'remove')
  await form.press('/count', 'remove')
  form.control('/text').focus()
  await form.pressKey('Control+z')
  expect(form.value).toEqual({ text: 'x' })
  form.button('/text', 'remove').focus()
  await form.pressKey('Control+z')
  await form.pressKey('Control+z')
  expect([form.paths(), form.focusPath()]).toEqual([
    ['', '/text', '/on', '/count'],
    '/on',
  ])
  await form.pressKey('Control+Shift+Z')
  expect(form.paths()).toEqual(['', '/text', '/count'])
})

test('in development, many defaults in a loaded value point to config mode', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  const many = object(
    Object.fromEntries(
      Array.from({ length: 21 }, (_, index) => [
        `f${index}`,
        { default: index },
      ]),
    ),
  )
  await openForm({ schema: many, value: {} })
  await openForm({
    schema: list(schema),
    value: Array.from({ length: 30 }, () => ({})),
  })
  expect(warn).not.toHaveBeenCalled()
  await openForm({ schema: many, value: { name: 'x' } })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('mode="config"')]])
  warn.mockRestore()
})
