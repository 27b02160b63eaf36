import { Ajv } from 'ajv'
import { h, ref, shallowRef } from 'vue'
import SchemaForm, { defaultTheme } from 'vue3-json-schema-form'
import { mountApp, openForm, settle, userOf } from '../support/openForm'
import { boolean, is, list, object, string } from '../support/schemas'

const pin = () => ({ ...string, minLength: 3 })
const fields = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`f${index}`, pin()]),
  )
const rows = (length) => Array.from({ length }, () => ({ f0: 'abc' }))

let drawn, compile
/** A theme that notes each field as it is drawn. */
const Field = ({ frame }, { slots }) => {
  drawn.push(frame.path)
  return h(defaultTheme.Field, { frame }, slots)
}
Field.props = ['frame']
const theme = { Field }

beforeEach(() => {
  drawn = []
  compile = jest.spyOn(Object.getPrototypeOf(Ajv.prototype), 'compile')
})
afterEach(() => compile.mockRestore())

async function drawnBy(action) {
  drawn = []
  await action()
  return [...new Set(drawn)].sort()
}

test.each([[false], [true]])(
  'a keystroke redraws its own field only (immutable: %s)',
  async (immutable) => {
    const schema = object({ ...fields(20), rows: list(object(fields(2))) })
    const form = await openForm({
      schema,
      value: { f1: 'x', rows: rows(5) },
      theme,
      immutable,
    })
    await form.validate()
    expect(await drawnBy(() => form.type('/rows/3/f1', 'abcd'))).toEqual([
      '/rows/3/f1',
    ])
  },
)

test('a new row redraws the list and its last row; a condition its object and the new field', async () => {
  const schema = object(
    { on: boolean, rows: list(object(fields(1))), ...fields(5) },
    { if: is('on', true), then: object({ extra: string }) },
  )
  const form = await openForm({ schema, value: { rows: rows(5) }, theme })
  expect(await drawnBy(() => form.press('/rows', 'add'))).toEqual([
    '/rows',
    '/rows/4',
    '/rows/5',
    '/rows/5/f0',
  ])
  expect(await drawnBy(() => form.check('/on'))).toEqual(['', '/extra', '/on'])
})

test('drawing compiles nothing, conditions and unions included, and typing compiles nothing again', async () => {
  const pet = {
    oneOf: [
      object({ kind: { const: 'a' }, a: string }),
      object({ kind: { const: 'b' }, b: string }),
    ],
  }
  const schema = object(
    { on: boolean, pet, ...fields(3) },
    { if: is('on', true), then: object({ extra: string }) },
  )
  const form = await openForm({
    schema,
    value: { on: true, pet: { kind: 'b' } },
  })
  expect(compile).not.toHaveBeenCalled()
  await form.validate()
  compile.mockClear()
  await form.type('/f0', 'abcd')
  expect(compile).not.toHaveBeenCalled()
})

test('equal literals on every render neither compile, redraw nor take the focus', async () => {
  const [value, renders] = [ref({}), ref(0)]
  const user = userOf(
    mountApp(() => (
      <SchemaForm
        data-renders={renders.value}
        schema={object(fields(3))}
        uiSchema={{ properties: { f1: { title: 'One' } } }}
        ajvOptions={{ allErrors: true }}
        messages={{ required: 'Needed' }}
        theme={{ Field }}
        value={value.value}
        onChange={(next) => (value.value = next)}
        validateOn="change"
      />
    )),
  )
  await user.type('/f0', 'a')
  compile.mockClear()
  expect(await drawnBy(() => (renders.value++, settle()))).toEqual([])
  expect([compile.mock.calls, user.focusPath()]).toEqual([[], '/f0'])
})

test('a schema changed in place, or only in its order, is drawn anew', async () => {
  const schema = ref(object({ a: string, b: string }))
  const user = userOf(mountApp(() => <SchemaForm schema={schema.value} />))
  schema.value = object({ b: string, a: string })
  await settle()
  schema.value.properties.c = string
  await settle()
  expect(user.paths()).toEqual(['', '/b', '/a', '/c'])
})

describe('lazy drawing', () => {
  const schema = list(object({ ...fields(5), f5: { default: 'filled' } }))

  test('50,000 rows open, edit and validate with few of them drawn', async () => {
    const value = rows(50_000)
    value[49_000].f0 = 'x'
    const form = await openForm({ schema, value })
    await form.press('', 'add')
    await form.type('/50000/f1', 'y')
    expect((await form.validate()).errors.map(({ path }) => path)).toEqual([
      '/49000/f0',
      '/50000/f1',
    ])
    await form.context.focus('/25000/f2')
    expect([
      form.errorsAt('/49000/f0').length,
      form.focusPath(),
      value[30_000].f5,
    ]).toEqual([1, '/25000/f2', 'filled'])
    expect(form.paths().length).toBeLessThan(100)
  }, 120_000)

  test('a keystroke and a new row read no row that they leave alone', async () => {
    const value = rows(140)
    const read = jest.fn(() => 'abc')
    Object.defineProperty(value[100], 'f0', { get: read })
    const form = await openForm({
      schema,
      value,
      hold: shallowRef,
      defaults: 'placeholder',
    })
    await form.validate()
    read.mockClear()
    await form.type('/0/f1', 'y')
    await form.press('', 'add')
    expect([form.errorsAt('/0/f1').length, read.mock.calls]).toEqual([1, []])
  })

  test('a small form, and any form with lazy off, is drawn whole', async () => {
    expect(
      (await openForm({ schema: object(fields(100)), value: {} })).paths(),
    ).toHaveLength(101)
    expect(
      (await openForm({ schema, value: rows(40), lazy: false })).paths(),
    ).toHaveLength(1 + 40 * 7)
  })
})
