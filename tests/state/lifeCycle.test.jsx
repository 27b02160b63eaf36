import { openForm, settle } from '../support/openForm'
import {
  copy,
  deferred,
  integer,
  is,
  list,
  object,
  string,
} from '../support/schemas'

const schema = object(
  {
    name: string,
    size: { ...integer, default: 1 },
    home: object({ town: string, zip: string }, { required: ['zip'] }),
  },
  { required: ['name'] },
)
const open = (props) =>
  openForm({ schema, value: { home: { town: 'Ely' } }, ...props })

test('validateField and clearValidate concern the fields named, and what is inside them', async () => {
  const onValidate = jest.fn()
  const form = await open({ onValidate })
  const counts = () =>
    ['/name', '/home/zip'].map((path) => form.errorsAt(path).length)
  expect((await form.context.validateField('/home')).errors).toMatchObject([
    { path: '/home/zip' },
  ])
  expect([counts(), onValidate.mock.calls[0].slice(0, 2)]).toEqual([
    [0, 1],
    ['/home', false],
  ])
  await form.validate()
  form.context.clearValidate(['/home'])
  await settle()
  expect(counts()).toEqual([1, 0])
  form.context.clearValidate()
  await settle()
  expect(counts()).toEqual([0, 0])
})

test('validate is raised when a field is left, and while its error shows', async () => {
  const onValidate = jest.fn()
  const form = await open({ onValidate })
  await form.blur('/name')
  await form.fill('/name', 'Al')
  expect(onValidate.mock.calls).toEqual([
    ['/name', false, [expect.objectContaining({ keyword: 'required' })]],
    ['/name', true, []],
  ])
})

test('submit gives the payload only when valid; otherwise the first error gets focus', async () => {
  const [onSubmit, onInvalid] = [jest.fn(), jest.fn()]
  const form = await open({ onSubmit, onInvalid })
  expect((await form.submit()).defaultPrevented).toBe(true)
  expect([
    onInvalid.mock.calls[0][0].length,
    onSubmit.mock.calls,
    form.focusPath(),
  ]).toEqual([2, [], '/name'])
  await form.type('/name', 'Al')
  await form.type('/home/zip', '1')
  await form.submit()
  expect(onSubmit.mock.calls).toEqual([
    [{ name: 'Al', size: 1, home: { town: 'Ely', zip: '1' } }],
  ])
})

test('a second press during a slow check sends once', async () => {
  const [check, onSubmit] = [deferred(), jest.fn()]
  const form = await openForm({
    schema: string,
    value: 'x',
    customValidate: () => check.promise,
    onSubmit,
  })
  await form.submit()
  await form.submit()
  check.resolve()
  await settle()
  expect(onSubmit).toHaveBeenCalledTimes(1)
})

test('resetForm goes back to the baseline, in place, and dirty follows', async () => {
  const form = await open()
  const { context, value } = form
  const baseline = copy(value)
  expect(context.dirty).toBe(false)
  await form.type('/size', 'lots')
  await form.type('/home/town', 'York')
  await form.validate()
  expect(context.dirty).toBe(true)
  context.resetForm()
  await settle()
  expect([form.value === value, value, context.dirty]).toEqual([
    true,
    baseline,
    false,
  ])
  expect([
    form.control('/size').value,
    form.element.querySelector('[data-role=error]'),
  ]).toEqual(['1', null])
  await form.type('/name', 'Al')
  context.captureInitialData()
  expect(context.dirty).toBe(false)
  await form.type('/name', 'Bo')
  context.resetForm()
  expect(value.name).toBe('Al')
})

test('getFormData is a copy; setFormData replaces or merges, and clears errors', async () => {
  const form = await open()
  form.context.getFormData().home.town = 'Nowhere'
  await form.validate()
  const patch = { home: { zip: '1' } }
  form.context.setFormData(patch, { merge: true })
  await settle()
  expect([form.value, form.errorsAt('/name')]).toEqual([
    { size: 1, home: { town: 'Ely', zip: '1' } },
    [],
  ])
  form.context.setFormData(patch)
  await settle()
  await form.type('/home/zip', '2')
  expect([form.value, patch]).toEqual([
    { size: 1, home: { zip: '2' } },
    { home: { zip: '1' } },
  ])
})

test('serialize and deserialize stand between the value and the payload', async () => {
  const cents = {
    serialize: (euros) => euros * 100,
    deserialize: (sent) => sent / 100,
  }
  const stay = {
    widget: 'daterange',
    serialize: ([from, to]) => ({ from, to }),
    deserialize: (_, { from, to }) => [from, to],
  }
  const form = await openForm({
    schema: object({
      stay: list(string),
      lines: list(object({ price: integer })),
      note: string,
    }),
    uiSchema: {
      properties: { stay, lines: { items: { properties: { price: cents } } } },
    },
    value: { note: 'kept' },
  })
  form.context.setSubmitData({})
  expect(form.context.getSubmitData()).toEqual({ note: 'kept' })
  const payload = {
    from: '2025-01-01',
    to: '2025-01-03',
    lines: [{ price: 200 }],
  }
  form.context.setSubmitData({ ...payload, admin: true })
  const value = {
    note: 'kept',
    stay: ['2025-01-01', '2025-01-03'],
    lines: [{ price: 2 }],
  }
  expect([form.context.getSubmitData(), form.value]).toEqual([
    { ...payload, note: 'kept' },
    value,
  ])
})

test('captureInitialData takes a value that was set in the same tick', async () => {
  const form = await openForm({ schema: object({ name: string }), value: {} })
  form.model.value = { name: 'Loaded' }
  form.context.captureInitialData()
  await settle()
  expect(form.context.dirty).toBe(false)
})

test('defaults that arrive with a loaded schema are no edit', async () => {
  const form = await openForm({
    schema: object({ a: { $ref: 'a.json' } }),
    loadSchema: () => ({ default: 1 }),
    value: {},
  })
  expect([form.value, form.context.dirty]).toEqual([{ a: 1 }, false])
})

test('resetForm does not write into an object that the app put in the value', async () => {
  const homes = [{ town: 'Ely' }, { town: 'York' }]
  const form = await open({ value: { home: homes[0] } })
  form.model.value.home = homes[1]
  await settle()
  form.context.resetForm()
  expect([form.value.home, homes[1]]).toEqual([
    { town: 'Ely' },
    { town: 'York' },
  ])
})

test('setSubmitData follows the payload’s branch, and conditions on deserialized fields', async () => {
  const pay = { oneOf: [object({ card: string }), object({ iban: string })] }
  const form = await openForm({
    schema: object(
      { pay, firm: { type: 'boolean' } },
      { if: is('firm', true), then: object({ vat: string }) },
    ),
    uiSchema: { properties: { firm: { deserialize: Boolean } } },
    value: { pay: { card: '1' } },
  })
  form.context.setSubmitData({ pay: { iban: 'DE' }, firm: 1, vat: 'x' })
  expect(form.value).toEqual({ pay: { iban: 'DE' }, firm: true, vat: 'x' })
})

test('tag changes the root element, and attributes reach it', async () => {
  const plain = await open({ id: 'mine', class: 'wide' })
  expect(plain.element.querySelector('form#mine.wide').noValidate).toBe(true)
  expect((await open({ tag: 'div' })).element.querySelector('form')).toBeNull()
})
