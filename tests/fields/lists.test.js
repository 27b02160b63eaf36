import { openForm } from '../support/openForm'
import {
  boolean,
  DRAFTS,
  integer,
  list,
  number,
  object,
  string,
} from '../support/schemas'

const openList = (field, a) =>
  openForm({ schema: object({ a: field }), value: a ? { a } : {} })

test('add and copy stop at maxItems', async () => {
  const form = await openList(list(string, { maxItems: 2 }), ['x'])
  await form.press('/a/0', 'copy')
  expect(form.value.a).toEqual(['x', 'x'])
  expect([
    form.button('/a', 'add').disabled,
    form.button('/a/0', 'copy').disabled,
  ]).toEqual([true, true])
  await form.press('/a/0', 'remove')
  expect(form.button('/a', 'add').disabled).toBe(false)
})

test('focus lands on the new row, the moved row, the next row, and at last on add', async () => {
  const form = await openList(list(string, { title: 'Pets' }), ['x'])
  await form.press('/a', 'add')
  expect(document.activeElement).toBe(form.control('/a/1'))
  await form.press('/a/1', 'up')
  expect(document.activeElement).toBe(form.button('/a/0', 'down'))
  await form.press('/a/0', 'remove')
  expect(document.activeElement.getAttribute('aria-label')).toBe(
    'Remove: Pets 1',
  )
  await form.press('/a/0', 'remove')
  expect(document.activeElement).toBe(form.button('/a', 'add'))
  expect(form.value).toEqual({ a: [] })
})

test.each([
  [string, ''],
  [number, null],
  [boolean, false],
  [list(string), []],
  [{ ...integer, default: 3 }, 3],
  [object({ on: boolean }, { required: ['on'] }), { on: false }],
])('a new row of %j starts as %j', async (item, start) => {
  const form = await openList(list(item))
  await form.press('/a', 'add')
  expect(form.value.a).toEqual([start])
})

test('a list goes with its last row if it was not there before, or may not be empty', async () => {
  const added = await openList(list(string))
  await added.press('/a', 'add')
  await added.press('/a/0', 'remove')
  const limited = await openList(list(string, { minItems: 1 }), ['x'])
  await limited.press('/a/0', 'remove')
  expect([added.value, limited.value]).toEqual([{}, {}])
})

test('an error moves with its row, and a new row is not yet wrong', async () => {
  const form = await openList(list({ ...string, minLength: 2 }), ['x', 'fine'])
  await form.validate()
  await form.press('/a/0', 'down')
  await form.press('/a', 'add')
  expect(
    ['/a/0', '/a/1', '/a/2'].map((path) => form.errorsAt(path).length),
  ).toEqual([0, 1, 0])
})

test('a tuple pads the places before the one typed in, and goes when emptied', async () => {
  const form = await openList({
    type: 'array',
    items: [string, number, number],
  })
  expect(form.field('/a').querySelector('[data-action]')).toBeNull()
  await form.type('/a/2', '5')
  expect(form.value.a).toEqual(['', null, 5])
  await form.clear('/a/2')
  expect(form.value).toEqual({})
})

test.each([
  [{ items: [string], additionalItems: integer }, 7],
  [{ prefixItems: [string], items: integer }, 2020],
  [{ prefixItems: [string], unevaluatedItems: integer }, 2020],
])('%j offers rows after the fixed places', async (keywords, draft) => {
  const form = await openForm({
    schema: { $schema: DRAFTS[draft], type: 'array', ...keywords },
    value: [],
  })
  await form.press('', 'add')
  await form.type('/1', '4')
  expect([form.value, await form.problems()]).toEqual([['', 4], []])
  expect(form.button('/1', 'up').disabled).toBe(true)
})

test('items beyond a closed tuple are shown, flagged and removable', async () => {
  const form = await openList(
    { type: 'array', items: [string], additionalItems: false },
    ['x', 9],
  )
  expect([form.control('/a/1').value, await form.problems()]).toEqual([
    '9',
    ['/a: Must have at most 1 item'],
  ])
  await form.press('/a/1', 'remove')
  expect(await form.problems()).toEqual([])
})

test('uniqueItems and contains speak of the list', async () => {
  const form = await openList(
    list(string, { uniqueItems: true, contains: { const: 'z' } }),
    ['x', 'y', 'x'],
  )
  expect((await form.problems()).sort()).toEqual([
    '/a: Items 1 and 3 are the same',
    '/a: The list lacks an item that it needs',
  ])
})

test('a multi-select keeps and names a loaded value that is no option', async () => {
  const form = await openList(list({ enum: ['x', 'y'] }, { title: 'Tags' }), [
    'old',
  ])
  await form.choose('/a', 'y')
  await form.validate()
  expect([form.value.a, form.errorsAt('/a')]).toEqual([
    ['old', 'y'],
    ['Tags 1: Choose one of the options'],
  ])
  await form.choose('/a', 'old')
  await form.choose('/a', 'y')
  expect(form.value).toEqual({})
})
