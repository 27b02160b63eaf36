import { nextTick, shallowRef, watchEffect } from 'vue'
import { openForm, settle } from '../support/openForm'
import {
  boolean,
  copy,
  deepFreeze,
  is,
  list,
  number,
  object,
  string,
} from '../support/schemas'

async function travel(form, ...directions) {
  for (const direction of directions) form.context[direction]()
  await settle()
  return copy(form.value)
}
const undo = (form) => travel(form, 'undo')
const redo = (form) => travel(form, 'redo')
const pair = object({ a: string, b: string })

test('mounting is no edit, and canUndo and canRedo are reactive', async () => {
  const form = await openForm({
    schema: object({ a: string, b: { default: 1 } }),
    value: {},
  })
  const seen = []
  watchEffect(() => seen.push([form.context.canUndo, form.context.canRedo]))
  expect(await travel(form, 'undo', 'redo')).toEqual({ b: 1 })
  await form.type('/a', 'x')
  await undo(form)
  expect(seen).toEqual([
    [false, false],
    [true, false],
    [false, true],
  ])
})

test.each([[false], [true]])(
  'a run of typing in one field is one step (immutable: %s)',
  async (immutable) => {
    const form = await openForm({
      schema: pair,
      value: { a: 'old' },
      immutable,
    })
    await form.type('/a', 'one')
    await form.type('/b', 'two')
    await form.type('/a', 'three')
    expect(await undo(form)).toEqual({ a: 'one', b: 'two' })
    expect(await undo(form)).toEqual({ a: 'one' })
    expect(await undo(form)).toEqual({ a: 'old' })
    expect([form.control('/a').value, form.context.canUndo]).toEqual([
      'old',
      false,
    ])
    expect(await travel(form, 'redo', 'redo', 'redo')).toEqual({
      a: 'three',
      b: 'two',
    })
  },
)

test('leaving a field ends its run, and each click is a step', async () => {
  const form = await openForm({
    schema: object({ a: string, on: boolean }),
    value: {},
  })
  await form.type('/a', 'x')
  await form.blur('/a')
  await form.fill('/a', 'xy')
  await form.check('/on')
  await form.check('/on', false)
  expect(await undo(form)).toEqual({ a: 'xy', on: true })
  expect(await travel(form, 'undo', 'undo')).toEqual({ a: 'x' })
})

test('a new edit ends redo, and only the last 100 edits are kept', async () => {
  const form = await openForm({ schema: list(string), value: [] })
  for (let count = 0; count < 103; count++) form.button('', 'add').click()
  expect(await travel(form, ...Array(103).fill('undo'))).toHaveLength(3)
  await form.type('/0', 'x')
  expect(form.context.canRedo).toBe(false)
})

test('an edit is undone with all that followed from it, and what it set aside still returns', async () => {
  const schema = object(
    { on: boolean },
    {
      if: is('on', true),
      then: object({ t: string }),
      else: object({ e: { default: 'e' } }),
    },
  )
  const form = await openForm({ schema, value: { on: true, t: 'kept' } })
  await form.check('/on', false)
  expect(await undo(form)).toEqual({ on: true, t: 'kept' })
  expect(await redo(form)).toEqual({ on: false, e: 'e' })
  await form.check('/on')
  expect(form.value).toEqual({ on: true, t: 'kept' })
})

test('a switch of branch is undone, also between branches that hold the same', async () => {
  const anyOf = ['Net', 'Gross'].map((title) =>
    object({ sum: number }, { title }),
  )
  const form = await openForm({ schema: { anyOf }, value: { sum: 1 } })
  await form.branch('', 'Gross')
  await undo(form)
  expect(form.branchAt('')).toBe('Net')
  await redo(form)
  expect(form.branchAt('')).toBe('Gross')
})

test('rows and keys return to their places, as the same objects', async () => {
  const rows = [{ a: '1' }, { a: '2' }, { a: '3' }]
  const [, second] = rows
  const schema = object({
    rows: list(pair),
    map: { additionalProperties: string },
  })
  const form = await openForm({
    schema,
    value: { rows, map: { x: '', y: '', z: '' } },
  })
  const before = JSON.stringify(form.value)
  await form.press('/rows/0', 'down')
  await form.press('/rows/0', 'remove')
  await form.press('/map/x', 'remove')
  await form.rename('/map/y', 'w')
  await travel(form, 'undo', 'undo', 'undo', 'undo')
  expect(JSON.stringify(form.value)).toBe(before)
  expect(form.value.rows[1]).toBe(second)
})

test('unreadable text goes with its step', async () => {
  const form = await openForm({ schema: object({ n: number }), value: {} })
  await form.type('/n', '1x')
  await undo(form)
  expect([form.control('/n').value, await form.problems()]).toEqual(['', []])
})

test('setFormData and resetForm are one step each', async () => {
  const form = await openForm({
    schema: object({ a: string, b: { default: 1 } }),
    value: { a: 'start', b: 2 },
  })
  form.context.setFormData({ a: 'set' })
  form.context.resetForm()
  expect(await undo(form)).toEqual({ a: 'set', b: 1 })
  expect(await undo(form)).toEqual({ a: 'start', b: 2 })
})

test('a cleared default stays cleared through undo, a merge and a new schema', async () => {
  const fields = { land: { ...string, default: 'NO' }, zip: string }
  const form = await openForm({ schema: object(fields), value: {} })
  await form.clear('/land')
  await form.type('/zip', '1')
  expect(await undo(form)).toEqual({})
  form.context.setFormData({ zip: '2' }, { merge: true })
  await form.setProps({ schema: object({ ...fields, more: string }) })
  expect(form.value).toEqual({ zip: '2' })
})

test('a frozen value is undone by copy, and an app that stores copies keeps the history', async () => {
  const frozen = await openForm({
    schema: object({ inner: pair }),
    value: deepFreeze({ inner: { a: 'x' } }),
    hold: shallowRef,
  })
  await frozen.type('/inner/a', 'y')
  expect(await undo(frozen)).toEqual({ inner: { a: 'x' } })

  const form = await openForm({
    schema: list(pair),
    value: [],
    onChange: (next) => (form.model.value = copy(next)),
  })
  await form.press('', 'add')
  await form.type('/0/a', 'xy')
  expect(await travel(form, 'undo', 'undo')).toEqual([])
  expect(await travel(form, 'redo', 'redo')).toEqual([{ a: 'xy' }])
})

test('another record starts without history', async () => {
  const form = await openForm({ schema: pair, value: { a: 'first' } })
  await form.type('/a', 'x')
  await form.setProps({ value: { a: 'second' } })
  expect([form.context.canUndo, await undo(form)]).toEqual([
    false,
    { a: 'second' },
  ])
})

test('the app’s own changes stay, and a step never lands in another row', async () => {
  const form = await openForm({
    schema: object({ note: string, rows: list(pair) }),
    value: { rows: [{ a: '1' }, { a: '2' }] },
  })
  await form.type('/rows/0/a', 'x')
  form.model.value.note = 'by the app'
  await nextTick()
  expect(await undo(form)).toEqual({
    note: 'by the app',
    rows: [{ a: '1' }, { a: '2' }],
  })
  await redo(form)
  form.model.value.rows.reverse()
  expect((await undo(form)).rows).toEqual([{ a: '2' }, { a: 'x' }])
})
