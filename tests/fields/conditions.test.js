import { openForm } from '../support/openForm'
import { boolean, integer, is, list, object, string } from '../support/schemas'

const switched = (then, more) =>
  object({ on: boolean, note: string }, { if: is('on', true), then, ...more })

test('a revealed field follows the field that revealed it, with its default', async () => {
  const form = await openForm({
    schema: switched(object({ watts: { ...integer, default: 5 } })),
    value: {},
  })
  await form.check('/on')
  expect([form.paths(), form.value]).toEqual([
    ['', '/on', '/watts', '/note'],
    { on: true, watts: 5 },
  ])
  await form.clear('/watts')
  await form.check('/on', false)
  await form.check('/on')
  expect(form.value).toEqual({ on: true })
})

test('each row has its own condition, and what is set aside moves with it', async () => {
  const form = await openForm({
    schema: list(switched(object({ watts: integer }))),
    value: [
      { on: true, watts: 1 },
      { on: true, watts: 2 },
    ],
  })
  await form.check('/0/on', false)
  await form.press('/0', 'down')
  expect(form.value).toEqual([{ on: true, watts: 2 }, { on: false }])
  await form.check('/1/on')
  expect(form.value[1]).toEqual({ on: true, watts: 1 })
})

test('a condition reaches into nested objects and rows, drawn or not', async () => {
  const schema = object(
    { on: boolean, rows: list(object({ name: string })) },
    {
      if: is('on', true),
      then: object({ rows: list(object({ watts: integer })) }),
    },
  )
  const rows = Array.from({ length: 3000 }, (_, watts) => ({ watts }))
  const form = await openForm({ schema, value: { on: true, rows } })
  expect(form.field('/rows/199')).toBeUndefined()
  await form.check('/on', false)
  expect(rows[199]).toEqual({})
  await form.check('/on')
  expect(rows[199]).toEqual({ watts: 199 })
})

test.each([
  [{ properties: { note: false } }],
  [{ not: { required: ['note'] } }],
])('%j sets a field aside', async (then) => {
  const form = await openForm({
    schema: switched(then),
    value: { on: false, note: 'x' },
  })
  await form.check('/on')
  expect([form.paths(), form.value, await form.problems()]).toEqual([
    ['', '/on'],
    { on: true },
    [],
  ])
  await form.check('/on', false)
  expect(form.value.note).toBe('x')
})

test('loaded data behind a closed condition survives opening and closing it', async () => {
  const form = await openForm({
    schema: switched(object({ watts: integer })),
    value: { on: false, watts: 3 },
  })
  await form.check('/on')
  await form.check('/on', false)
  expect(form.value).toEqual({ on: false, watts: 3 })
})

test('a field follows its conditional default until the user gives it a value', async () => {
  const schema = switched(object({ note: { default: 'yes' } }))
  const form = await openForm({ schema, value: { on: false } })
  await form.check('/on')
  expect(form.value.note).toBe('yes')
  await form.check('/on', false)
  expect(form.value).toEqual({ on: false })
  await form.check('/on')
  await form.type('/note', 'mine')
  await form.check('/on', false)
  expect(form.value.note).toBe('mine')
})

test('conditions that need Ajv work alike', async () => {
  const schema = object(
    { age: integer },
    {
      if: { properties: { age: { maximum: 17 } }, required: ['age'] },
      then: object({ guardian: string }),
    },
  )
  const form = await openForm({ schema, value: { age: 30 } })
  await form.fill('/age', '9')
  expect([form.paths(), form.focusPath()]).toEqual([
    ['', '/age', '/guardian'],
    '/age',
  ])
})

test.each(['dependencies', 'dependentRequired'])(
  '%s marks and reports the needed field',
  async (keyword) => {
    const form = await openForm({
      schema: object(
        { card: string, cvc: string },
        { [keyword]: { card: ['cvc'] } },
      ),
      value: {},
    })
    await form.type('/card', '4')
    expect(form.control('/cvc').getAttribute('aria-required')).toBe('true')
    expect(await form.problems()).toEqual(['/cvc: This field is required'])
  },
)

test('conditions that undo each other come to rest', async () => {
  const schema = object(
    { note: string },
    {
      if: { required: ['note'], not: { required: ['x'] } },
      then: object({ x: { default: 1 } }),
    },
  )
  const form = await openForm({ schema, value: {} })
  await form.type('/note', 'ab')
  expect(form.value.note).toBe('ab')
})

test('allOf merges fields, required keys, limits and choices', async () => {
  const schema = {
    allOf: [
      object(
        { size: { ...integer, minimum: 1 }, tone: { enum: ['a', 'b'] } },
        { required: ['size'] },
      ),
      object(
        {
          size: { minimum: 5, title: 'Size' },
          tone: { enum: ['b', 'c'] },
          name: string,
        },
        { required: ['name'] },
      ),
    ],
  }
  const form = await openForm({ schema, value: { size: 3 } })
  expect(await form.problems()).toEqual([
    '/size: Must be at least 5',
    '/name: This field is required',
  ])
  expect([
    form.labelAt('/size'),
    [...form.control('/tone').options]
      .filter(({ value }) => value)
      .map(({ text }) => text),
  ]).toEqual(['Size', ['b']])
})

test('among many parts, a field takes the first title, be it by name or by pattern', async () => {
  const others = Array.from({ length: 20 }, (_, index) =>
    object({ [`f${index}`]: string }),
  )
  const form = await openForm({
    schema: {
      allOf: [
        object({ xa: { ...string, title: 'Named first' }, xc: string }),
        { patternProperties: { '^x': { ...string, title: 'Matched' } } },
        object({ xb: { title: 'Named later' } }),
        ...others,
      ],
    },
    value: { xd: 'entry' },
  })
  expect(['/xa', '/xb', '/xc', '/f19'].map(form.labelAt)).toEqual([
    'Named first',
    'Matched',
    'Matched',
    'f19',
  ])
  expect(form.all('/xd', '[data-role=branch]')).toEqual([])
})
