import { mount } from '@vue/test-utils'
import SchemaForm from 'vue3-json-schema-form'
import { openForm, settle } from '../support/openForm'
import { list, object, string } from '../support/schemas'

const schema = object({
  name: { ...string, minLength: 2 },
  land: { ...string, default: 'NO' },
  pets: list(object({ name: string })),
  'a.b': string,
})

test('with baseline="load", each record starts clean, on the first step, with no errors or history', async () => {
  const groups = [
    { name: 'one', fields: ['name'] },
    { name: 'two', fields: ['land'] },
  ]
  const form = await openForm({
    schema,
    value: {},
    baseline: 'load',
    uiSchema: { layout: 'steps', groups },
  })
  await form.setProps({ value: { name: 'Ada' } })
  expect(form.context.dirty).toBe(false)
  await form.type('/name', 'x')
  await form.validate()
  await form.context.focus('/land')
  const next = { name: 'y' }
  await form.setProps({ value: next })
  expect([
    form.context.dirty,
    form.context.canUndo,
    form.control('/name').value,
    form.errorsAt('/name'),
  ]).toEqual([false, false, 'y', []])
  await form.type('/name', 'Bo')
  form.context.resetForm()
  expect(next).toEqual({ name: 'y', land: 'NO' })
})

test.each([['resolve'], ['reject']])(
  'a save is not started twice, until its promise does %s',
  async (end) => {
    const ends = {}
    const onSubmit = jest.fn(
      () =>
        new Promise((resolve, reject) =>
          Object.assign(ends, { resolve, reject }),
        ),
    )
    const form = await openForm({
      schema,
      value: {},
      onSubmit,
      prepare: (app) => (app.config.errorHandler = () => {}),
    })
    await form.validate()
    await form.submit()
    await form.submit()
    expect([onSubmit.mock.calls.length, form.context.submitting]).toEqual([
      1,
      true,
    ])
    ends[end]()
    await settle()
    await form.submit()
    expect(onSubmit).toHaveBeenCalledTimes(2)
  },
)

test('test tools see the submit event, and validate is doValidate', async () => {
  const wrapper = mount(SchemaForm, { props: { schema, value: {} } })
  expect((await wrapper.vm.validate()).valid).toBe(true)
  await wrapper.trigger('submit')
  await settle()
  expect(wrapper.emitted('submit')).toEqual([[{ land: 'NO' }]])
})

describe('extraErrors', () => {
  const open = async (extraErrors, props) => {
    const onSubmit = jest.fn()
    const form = await openForm({
      schema,
      value: { pets: [{}] },
      extraErrors,
      onSubmit,
      ...props,
    })
    await form.validate()
    return Object.assign(form, { onSubmit })
  }

  test.each([
    ['pets.0.name', '/pets/0/name'],
    ['pets[0].name', '/pets/0/name'],
    ['a.b', '/a.b'],
    ['name', '/name'],
  ])('%s names a field, and blocks a submit', async (name, path) => {
    const form = await open({ [name]: 'Taken' })
    await form.submit()
    expect([form.errorsAt(path), form.onSubmit.mock.calls]).toEqual([
      ['Taken'],
      [],
    ])
  })

  test.each([[''], ['/nowhere']])(
    'one at "%s" belongs to no field, never blocks, and can come again',
    async (path) => {
      const form = await open({ [path]: 'Busy' })
      await form.submit()
      expect([form.onSubmit.mock.calls.length, form.errorsAt('')]).toEqual([
        1,
        [],
      ])
      await form.setProps({ extraErrors: { [path]: 'Busy' } })
      expect(form.errorsAt('').join()).toContain('Busy')
    },
  )

  test('show without blocking when extraErrorsBlockSubmit is off', async () => {
    const form = await open(
      { '/name': 'Unusual' },
      { extraErrorsBlockSubmit: false },
    )
    await form.submit()
    expect([form.onSubmit.mock.calls.length, form.errorsAt('/name')]).toEqual([
      1,
      ['Unusual'],
    ])
  })
})

test.each([[undefined], [null]])(
  'a schema of %p draws nothing yet, and the form does not submit',
  async (none) => {
    const [onSubmit, onSchemaError] = [jest.fn(), jest.fn()]
    const form = await openForm({
      schema: none,
      value: { name: 'Ada' },
      onSubmit,
      onSchemaError,
    })
    await form.submit()
    expect([
      form.element.textContent,
      onSubmit.mock.calls,
      onSchemaError.mock.calls,
      (await form.validate()).valid,
    ]).toEqual(['', [], [], false])
    await form.setProps({ schema })
    expect([
      form.control('/name').value,
      form.context.dirty,
      await form.problems(),
    ]).toEqual(['Ada', false, []])
  },
)

test('a native reset button resets the value', async () => {
  const form = await openForm({
    schema,
    value: { name: 'Ada' },
    slots: { default: () => <button type="reset" /> },
  })
  await form.type('/name', 'Bo')
  form.element.querySelector('[type=reset]').click()
  await settle()
  expect([form.value.name, form.control('/name').value]).toEqual(['Ada', 'Ada'])
})

test('omitExtraKeys leaves undeclared keys out of the payload, and in the value', async () => {
  const value = {
    id: 1,
    pets: [{ name: 'Mo', id: 2 }],
    map: { a: 'x' },
    any: { b: 1 },
  }
  const form = await openForm({
    schema: object({
      pets: schema.properties.pets,
      map: { additionalProperties: string },
      any: { type: 'object' },
    }),
    value,
    omitExtraKeys: true,
  })
  expect([form.context.getSubmitData(), form.value.id]).toEqual([
    { pets: [{ name: 'Mo' }], map: { a: 'x' }, any: { b: 1 } },
    1,
  ])
})

test('field, label and group slots get the form’s data', async () => {
  const show = ({ formData }) => <i>{formData.name}</i>
  const form = await openForm({
    schema,
    value: {},
    uiSchema: { groups: [{ name: 'g', fields: ['a.b'] }] },
    slots: { 'field:/land': show, 'label:/land': show, 'group-header': show },
  })
  await form.type('/name', 'Ada')
  expect(
    [...form.element.querySelectorAll('i')].map(
      ({ textContent }) => textContent,
    ),
  ).toEqual(['Ada', 'Ada', 'Ada'])
})

test('where there is no layout, a form of 150 fields draws them all', async () => {
  const form = await openForm({
    schema: object(
      Object.fromEntries(
        Array.from({ length: 150 }, (_, index) => [`f${index}`, string]),
      ),
    ),
  })
  expect(form.paths()).toHaveLength(151)
})
