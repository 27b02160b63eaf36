import { ref } from 'vue'
import { openForm, settle } from '../support/openForm'
import {
  boolean,
  copy,
  is,
  list,
  number,
  object,
  string,
} from '../support/schemas'

/** A choice `on`, with other properties for each of its values. */
const byChoice = (cases, base = {}) =>
  object(
    { on: { enum: Object.keys(cases) }, ...base },
    {
      allOf: Object.entries(cases).map(([value, properties]) => ({
        if: is('on', value),
        then: { properties },
      })),
    },
  )
const port = (number) => ({ port: { type: 'integer', default: number } })
const among = (...values) => ({ enum: values })

describe('a value that the form filled', () => {
  test('follows at any depth, in new rows, and when hidden', async () => {
    const inner = (number) => ({
      deep: object({ db: object(port(number), { default: {} }) }),
      rows: list(object(port(number))),
    })
    const form = await openForm({
      schema: byChoice({ a: inner(1), b: inner(2) }),
      uiSchema: { properties: { deep: { hidden: true } } },
      value: { on: 'a', deep: { note: 'x' }, rows: [{ port: 1 }, {}] },
    })
    await form.press('/rows', 'add')
    await form.press('/rows/0', 'down')
    await form.choose('/on', 'b')
    expect(form.value).toEqual({
      on: 'b',
      deep: { note: 'x', db: { port: 2 } },
      rows: [{ port: 2 }, { port: 1 }, { port: 2 }],
    })
  })

  test('takes a condition’s default over the general one, and still leaves with the object that it came with', async () => {
    const form = await openForm({
      schema: byChoice(
        { a: {}, b: { db: object(port(2)) } },
        { db: object({ host: string, ...port(1) }) },
      ),
      value: { on: 'a' },
    })
    await form.type('/db/host', 'x')
    await form.choose('/on', 'b')
    expect(form.value.db).toEqual({ host: 'x', port: 2 })
    await form.clear('/db/host')
    expect(form.value).toEqual({ on: 'b' })
  })

  test('follows a switch of branch in rows too', async () => {
    const branch = (title, number, size) =>
      object(
        {
          kind: { const: title },
          rows: list(object({ ...port(number), size: among(size, 'M') })),
        },
        { title },
      )
    const form = await openForm({
      schema: { oneOf: [branch('A', 1, 'S'), branch('B', 2, 'L')] },
      value: { kind: 'A', rows: [{ size: 'S' }, { port: 7, size: 'M' }] },
    })
    await form.branch('', 'B')
    expect(form.value.rows).toEqual([{ port: 2 }, { port: 7, size: 'M' }])
  })

  test('is the user’s once typed, even as the same value, and once cleared', async () => {
    const form = await openForm({
      schema: list(byChoice({ a: port(1), b: port(2) })),
      value: [{ on: 'a' }, { on: 'a' }],
    })
    await form.type('/0/port', '1')
    await form.clear('/1/port')
    await form.choose('/0/on', 'b')
    await form.choose('/1/on', 'b')
    expect(form.value).toEqual([{ on: 'b', port: 1 }, { on: 'b' }])
  })

  test.each([
    ['a reset', (form) => form.context.resetForm()],
    ['an undo', (form) => form.context.undo()],
  ])('is the form’s again after %s', async (_, takeBack) => {
    const form = await openForm({
      schema: byChoice({ a: port(1), b: port(2) }),
      value: { on: 'a' },
    })
    await form.type('/port', '7')
    takeBack(form)
    await form.choose('/on', 'b')
    expect(form.value.port).toBe(2)
  })

  test('follows in an app that stores copies, and in rows that are not drawn', async () => {
    const schema = byChoice({
      a: { rows: list(object(port(1))) },
      b: { rows: list(object(port(2))) },
    })
    const form = await openForm({
      schema,
      value: { on: 'a', rows: Array.from({ length: 300 }, () => ({})) },
    })
    await form.setProps({ onChange: (next) => (form.model.value = copy(next)) })
    await form.context.focus('/rows/1/port')
    await form.type('/rows/1/port', '9')
    await form.press('/rows/0', 'remove')
    await form.choose('/on', 'b')
    expect(form.value.rows).toEqual([
      { port: 9 },
      ...Array(298).fill({ port: 2 }),
    ])
  })
})

describe('a value that no longer fits', () => {
  const towns = {
    a: { town: among('Alta', 'Bodo') },
    b: { town: { ...among('Faro', 'Sines'), default: 'Faro' } },
    c: {},
  }

  test('gives way to the new default, and each choice returns with its condition', async () => {
    const form = await openForm({
      schema: byChoice(towns),
      value: { on: 'a', town: 'Bodo' },
    })
    const townUnder = async (on) => (
      await form.choose('/on', on),
      form.value.town
    )
    expect([await townUnder('c'), await townUnder('b')]).toEqual([
      undefined,
      'Faro',
    ])
    await form.choose('/town', 'Sines')
    expect([await townUnder('a'), await townUnder('b')]).toEqual([
      'Bodo',
      'Sines',
    ])
  })

  test('is left alone by mounting, and where only a limit changed', async () => {
    const schema = byChoice({
      a: { ...towns.a, age: number },
      b: { age: { ...number, minimum: 18 } },
    })
    const form = await openForm({
      schema,
      value: { on: 'a', town: 'Faro', age: 5 },
    })
    expect(form.value.town).toBe('Faro')
    await form.choose('/on', 'b')
    expect(await form.problems()).toEqual(['/age: Must be at least 18'])
  })

  test('takes only itself out of a multi-select, and returns to its place', async () => {
    const tags = (...values) => ({ tags: list(among(...values)) })
    const form = await openForm({
      schema: byChoice({ a: tags(1, 2, 3), b: tags(2, 4), c: tags(5) }),
      value: { on: 'a', tags: [3, 2, 1] },
    })
    const tagsUnder = async (on) => (
      await form.choose('/on', on),
      form.value.tags
    )
    expect([
      await tagsUnder('c'),
      await tagsUnder('b'),
      await tagsUnder('a'),
    ]).toEqual([undefined, [2], [3, 2, 1]])
  })

  test('stays behind in a switch of branch', async () => {
    const branch = (title, ...values) =>
      object(
        { kind: { const: title }, size: among(...values), note: string },
        { title },
      )
    const form = await openForm({
      schema: { oneOf: [branch('Shirt', 'S', 'M'), branch('Shoe', 40, 41)] },
      value: { kind: 'Shirt', size: 'M' },
    })
    await form.branch('', 'Shoe')
    await form.type('/note', 'x')
    expect(form.value).toEqual({ kind: 'Shoe', note: 'x' })
    await form.branch('', 'Shirt')
    expect(form.value).toEqual({ kind: 'Shirt', size: 'M', note: 'x' })
  })
})

describe('an options function that answers anew', () => {
  const CITIES = { NO: ['Oslo', 'Both'], PT: ['Porto', 'Both'] }
  const schema = object({
    land: among('NO', 'PT'),
    city: string,
    visited: list(string),
    note: string,
  })
  const quick = ({ land }) => CITIES[land] ?? []
  const slow = async (data) => quick(data)
  const open = (options, value, more) =>
    openForm({
      schema,
      value,
      uiSchema: {
        properties: { city: { options }, visited: { options } },
        ...more,
      },
    })

  test.each([[quick], [slow]])(
    'sets aside what went, as part of the same step, and brings it back (%p)',
    async (options) => {
      const start = { land: 'NO', city: 'Oslo', visited: ['Oslo', 'Both'] }
      const form = await open(options, copy(start))
      await form.choose('/land', 'PT')
      expect(form.value).toEqual({ land: 'PT', visited: ['Both'] })
      await form.choose('/land', 'NO')
      expect(form.value).toEqual(start)
      form.context.undo()
      form.context.undo()
      await settle()
      expect([form.value, form.context.canUndo]).toEqual([start, false])
    },
  )

  test('does so for a field on another tab, before the form is sent', async () => {
    let release
    const options = (data) =>
      data.land === 'PT'
        ? new Promise((resolve) => (release = () => resolve(CITIES.PT)))
        : CITIES.NO
    const groups = [
      { name: 'a', fields: ['city'] },
      { name: 'b', fields: ['land', 'note'] },
    ]
    const onSubmit = jest.fn()
    const form = await openForm({
      schema,
      value: { land: 'NO', city: 'Oslo' },
      onSubmit,
      uiSchema: { layout: 'tabs', groups, properties: { city: { options } } },
    })
    await form.context.focus('/land')
    await form.choose('/land', 'PT')
    await form.submit()
    release()
    await settle()
    expect(onSubmit.mock.calls).toEqual([[{ land: 'PT' }]])
  })

  test('keeps a value that it never offered, one that the app loads, and text that it only suggests', async () => {
    const form = await open(slow, { land: 'NO', city: 'Tromso' })
    await form.choose('/land', 'PT')
    expect(form.value.city).toBe('Tromso')
    form.context.setFormData({ land: 'NO', city: 'Porto' })
    await settle()
    expect(form.value.city).toBe('Porto')

    const text = await openForm({
      schema,
      value: { land: 'NO', city: 'Oslo' },
      uiSchema: { properties: { city: { widget: 'text', options: slow } } },
    })
    await text.choose('/land', 'PT')
    expect(text.value.city).toBe('Oslo')
  })

  test('takes nothing away when no edit caused it', async () => {
    const land = ref('NO')
    const form = await open(() => CITIES[land.value], { city: 'Oslo' })
    land.value = 'PT'
    await settle()
    expect(form.value).toEqual({ city: 'Oslo' })
  })
})

describe('unticking a box that was absent', () => {
  const demand = { required: ['more'] }
  test.each([
    [
      'says no where that demands nothing',
      object({ on: boolean }, { if: is('on', true), then: demand }),
      { on: false },
    ],
    [
      'removes a key that others depend on',
      object({ on: boolean }, { dependentRequired: { on: ['more'] } }),
      {},
    ],
    [
      'removes a key that a condition asks for',
      object(
        { on: boolean },
        { if: { required: ['on'] }, then: object({ a: demand }) },
      ),
      {},
    ],
    [
      'says no where absence means yes',
      object(
        { on: { ...boolean, default: true } },
        { dependentRequired: { on: ['more'] } },
      ),
      { on: false },
    ],
  ])('%s', async (_, schema, value) => {
    const form = await openForm({ schema, value: {}, defaults: 'placeholder' })
    await form.check('/on')
    await form.check('/on', false)
    expect(form.value).toEqual(value)
  })
})

test('a copied row starts its read-only values anew, at any depth, and keeps its tag', async () => {
  const locked = (more) => ({ readOnly: true, ...more })
  const row = object({
    id: locked(number),
    kind: locked({ const: 'k' }),
    state: locked({ default: 'new' }),
    parts: list(object({ id: locked(number), a: string })),
  })
  const form = await openForm({
    schema: list(row),
    value: [{ id: 1, kind: 'k', state: 'sent', parts: [{ id: 2, a: 'x' }] }],
  })
  await form.press('/0', 'copy')
  expect(form.value[1]).toEqual({
    kind: 'k',
    state: 'new',
    parts: [{ a: 'x' }],
  })
})
