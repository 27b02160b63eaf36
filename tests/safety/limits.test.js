import { applyDefaults, validate } from 'vue3-json-schema-form/core'
import { openForm } from '../support/openForm'
import { object, string } from '../support/schemas'

const schema = object({ name: { default: 'x' }, next: { $ref: '#' } })

function nested(levels) {
  let value = {}
  while (--levels) value = { next: value }
  return value
}

function cyclic() {
  const value = {}
  value.next = { left: value, right: value }
  return value
}

test.each([
  ['tooDeep', nested(101)],
  ['tooDeep', nested(50_000)],
  ['cyclic', cyclic()],
])('a value that is %s is refused and left alone', async (keyword, value) => {
  const form = await openForm({ schema, value })
  const verdict = await form.validate()
  expect(verdict).toMatchObject({
    valid: false,
    errors: [{ path: '', keyword }],
  })
  expect([form.errorsAt(''), form.paths(), form.changes]).toEqual([
    [verdict.errors[0].message],
    [''],
    [],
  ])
  expect(await validate(schema, value)).toEqual(verdict)
  expect([applyDefaults(schema, value) === value, Object.keys(value)]).toEqual([
    true,
    ['next'],
  ])
  await form.setProps({ value: {} })
  expect(() => form.context.setFormData(value)).toThrow(
    verdict.errors[0].message,
  )
  expect(await form.problems()).toEqual([])
})

test('a value made cyclic in place is refused too', async () => {
  const form = await openForm({ schema, value: {} })
  form.model.value.next = form.model.value
  expect((await form.validate()).errors).toMatchObject([{ keyword: 'cyclic' }])
})

test('a value of 100 levels is judged', async () => {
  expect((await validate(schema, nested(100))).valid).toBe(true)
})

test.each([
  ['allOf', (next) => ({ allOf: [next(), next()] })],
  ['anyOf', (next) => ({ anyOf: [next(), next()] })],
  ['oneOf', (next) => ({ oneOf: [next(), next(), string] })],
  ['if', (next) => ({ if: next(), then: next(), else: next() })],
  ['optional properties', (next) => object({ l: next(), r: next() })],
  [
    'required properties',
    (next) => object({ l: next(), r: next() }, { required: ['l', 'r'] }),
  ],
  ['defaults', (next) => object({ l: next(), r: next() }, { default: {} })],
  ['tuples', (next) => ({ type: 'array', items: [next(), next()] })],
])(
  'references that double through %s at 40 levels do not hang',
  async (_, level) => {
    const $defs = Object.fromEntries(
      Array.from({ length: 40 }, (_, n) => [
        n,
        level(() => ({ $ref: `#/$defs/${n + 1}` })),
      ]),
    )
    const doubling = {
      ...object(
        { name: string, a: { $ref: '#/$defs/0' }, b: { $ref: '#/$defs/0' } },
        { required: ['b'] },
      ),
      $defs: { ...$defs, 40: { type: 'integer' } },
    }
    const form = await openForm({
      schema: doubling,
      value: { a: true },
      lazy: false,
    })
    await form.type('/name', 'x')
    expect([form.value.name, (await form.validate()).valid]).toEqual([
      'x',
      false,
    ])
    expect(form.paths().length).toBeLessThan(500)
  },
)
