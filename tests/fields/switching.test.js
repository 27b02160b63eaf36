import { openForm, settle } from '../support/openForm'
import {
  boolean,
  copy,
  integer,
  list,
  number,
  object,
  string,
} from '../support/schemas'

const tagged = (kind, fields, more) =>
  object(
    { kind: { const: kind }, ...fields },
    { title: kind, required: ['kind'], ...more },
  )
const oneOf = [tagged('a', { x: string }), tagged('b', { y: string })]
const differing = (inA, inB) => ({
  oneOf: [tagged('a', { v: inA }), tagged('b', { v: inB })],
})

test('a switch edits the object in place', async () => {
  const value = { kind: 'a', x: '1' }
  await (await openForm({ schema: { oneOf }, value })).branch('', 'b')
  expect(value).toEqual({ kind: 'b' })
})

test.each([
  [
    'consent',
    object({ agree: { ...boolean, const: true } }, { oneOf }),
    { agree: true },
  ],
  [
    'an entry',
    { patternProperties: { '^x-': string }, oneOf },
    { 'x-note': 'kept' },
  ],
  ['an absent constant', object({ only: { enum: ['one'] } }, { oneOf }), {}],
  [
    'a key that open branches allow',
    {
      oneOf: oneOf.map((branch) => ({ ...branch, additionalProperties: true })),
    },
    { id: 1 },
  ],
])(
  'a switch leaves alone %s that belongs to no branch',
  async (_, schema, rest) => {
    const form = await openForm({ schema, value: { kind: 'a', ...rest } })
    await form.branch('', 'b')
    expect(form.value).toEqual({ kind: 'b', ...rest })
  },
)

test('inside a key that both branches declare, each keeps its own fields', async () => {
  const schema = differing(
    object({ url: string, name: string }),
    object({ port: integer, name: string }),
  )
  const form = await openForm({
    schema,
    value: { kind: 'a', v: { url: 'u', name: 'n' } },
  })
  await form.branch('', 'b')
  await form.type('/v/port', '1')
  await form.type('/v/name', 'm')
  expect(form.value.v).toEqual({ name: 'm', port: 1 })
  await form.branch('', 'a')
  expect(form.value.v).toEqual({ name: 'm', url: 'u' })
})

test('a choice that only the other branch offers gives way to the one remembered', async () => {
  const form = await openForm({
    schema: differing({ enum: ['x', 'y'] }, { enum: ['p'] }),
    value: { kind: 'a', v: 'y' },
  })
  await form.branch('', 'b')
  await form.choose('/v', 'p')
  await form.branch('', 'a')
  expect(form.value.v).toBe('y')
})

test('text that was no number is no error once the field is text', async () => {
  const form = await openForm({
    schema: differing(number, string),
    value: { kind: 'a' },
  })
  await form.type('/v', 'abc')
  await form.branch('', 'b')
  expect(await form.problems()).toEqual([])
})

test('two unions on one object each keep to their own keys', async () => {
  const union = (...keys) => ({
    oneOf: keys.map((key) =>
      object({ [key]: string }, { title: key, required: [key] }),
    ),
  })
  const form = await openForm({
    schema: { allOf: [union('a', 'b'), union('c', 'd')] },
    value: { a: '1', c: '2' },
  })
  await form.branch('', 'b', 0)
  await form.branch('', 'd', 1)
  await form.branch('', 'a', 0)
  expect(form.value).toEqual({ a: '1' })
})

test('a new schema finds the branch anew', async () => {
  const form = await openForm({ schema: { oneOf }, value: { kind: 'b' } })
  await form.setProps({ schema: { oneOf: [tagged('c', {}), ...oneOf] } })
  expect([form.branchAt(''), form.value]).toEqual(['b', { kind: 'b' }])
})

test('a row that the app replaces does not get the old row’s other branch', async () => {
  const form = await openForm({
    schema: list({ oneOf }),
    value: [{ kind: 'a', x: 'secret' }],
  })
  await form.branch('/0', 'b')
  form.model.value[0] = { kind: 'b', y: 'other' }
  await settle()
  await form.branch('/0', 'a')
  expect(form.value).toEqual([{ kind: 'a' }])
})

test.each([
  ['stores copies', (model, next) => (model.value = copy(next))],
  ['stamps each edit', (model) => model.value.revision++],
])('the branch does not jump when the app %s', async (_, store) => {
  const anyOf = [
    object({ size: { enum: ['S', 'M'] } }, { title: 'Standard' }),
    object({ size: string, note: string }, { title: 'Custom' }),
  ]
  const form = await openForm({
    schema: object({ u: { anyOf } }),
    value: { u: {}, revision: 0 },
    onChange: (next) => store(form.model, next),
  })
  await form.branch('/u', 'Custom')
  await form.fill('/u/size', 'M')
  expect(form.branchAt('/u')).toBe('Custom')
})

describe('a look at another branch leaves a null above it null', () => {
  const parent = object({ pet: { oneOf } }, { type: ['object', 'null'] })
  test.each([
    ['', parent, null],
    ['/0', list(parent), [null]],
    ['/owner', object({ owner: parent }), { owner: null }],
  ])('at "%s"', async (path, schema, value) => {
    const form = await openForm({ schema, value: copy(value) })
    await form.branch(`${path}/pet`, 'b')
    expect(form.value).not.toEqual(value)
    await form.branch(`${path}/pet`, 'a')
    expect(form.value).toEqual(value)
  })
})
