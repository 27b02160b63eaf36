import { mount } from '@vue/test-utils'
import { defineComponent } from 'vue'
import SchemaForm, { widgetProps } from 'vue3-json-schema-form'
import { openForm, settle } from '../support/openForm'
import { boolean, list, number, object, string } from '../support/schemas'

test('SchemaItem dispatches to field components that have names', () => {
  const schema = object({ a: string, b: number, c: boolean, d: list(string) })
  const names = []
  const visit = ({ component, children }) => {
    if (component) names.push(component.type.displayName)
    for (const inner of component
      ? [component.subTree]
      : Array.isArray(children)
        ? children
        : [])
      visit(inner)
  }
  visit(mount(SchemaForm, { props: { schema } }).vm.$.subTree)
  expect(names.filter((name) => /.Field|Item/.test(name))).toEqual(
    ['Object', 'String', 'Number', 'Boolean', 'Array'].flatMap((type) => [
      'SchemaItem',
      `${type}Field`,
    ]),
  )
})

test('focus survives a change of type, by the chooser or by the app', async () => {
  const form = await openForm({
    schema: object({ a: { type: ['string', 'number'] } }),
    value: { a: '12' },
  })
  form.all('/a', '[data-role=branch]')[0].focus()
  await form.branch('/a', 'Number')
  expect(document.activeElement.dataset.role).toBe('branch')
  form.control('/a').focus()
  form.model.value.a = 'text'
  await settle()
  expect([form.branchAt('/a'), document.activeElement]).toEqual([
    'Text',
    form.control('/a'),
  ])
})

test('a widget’s frame follows its traits, and not its name', async () => {
  const widget = (traits) =>
    Object.assign(
      defineComponent((props) => () => <input id={props.id} />, {
        props: widgetProps,
      }),
      { traits },
    )
  const form = await openForm({
    schema: object({ a: string, b: string }),
    uiSchema: {
      properties: { a: { widget: 'pricerange' }, b: { widget: 'pair' } },
    },
    widgets: { pricerange: widget(), pair: widget({ frame: 'controls' }) },
  })
  expect([
    form.all('/a', 'label').length,
    form.all('/b', 'legend').length,
  ]).toEqual([1, 1])
})

describe('a slot that threw', () => {
  let log
  beforeEach(
    () => (log = jest.spyOn(console, 'error').mockImplementation(() => {})),
  )
  afterEach(() => log.mockRestore())
  const open = (draw) =>
    openForm({
      schema: object({ a: string }),
      value: {},
      slots: { 'field:/a': draw },
    })

  test('is tried again on a new value', async () => {
    const form = await open(({ value }) => <b>{value.toUpperCase()}</b>)
    expect(form.errorsAt('/a')).toEqual(['This field could not be shown'])
    await form.setProps({ value: { a: 'x' } })
    expect([form.all('/a', 'b')[0].textContent, form.errorsAt('/a')]).toEqual([
      'X',
      [],
    ])
  })

  test('and throws again does not get in the way of typing', async () => {
    const form = await open(() => null.nothing)
    for (const text of ['a', 'ab', 'abc']) {
      await form.fill('/a', text)
      expect(document.activeElement).toBe(form.control('/a'))
    }
    expect([form.value, log.mock.calls.length]).toEqual([{ a: 'abc' }, 2])
  })
})

test('removing an optional object aborts the upload in it', async () => {
  let finish, signal
  const upload = (_, context) =>
    new Promise((resolve) => ([finish, signal] = [resolve, context.signal]))
  const form = await openForm({
    schema: object({ scan: object({ note: string, file: string }) }),
    uiSchema: {
      properties: {
        scan: {
          properties: { file: { widget: 'file', additionProps: { upload } } },
        },
      },
    },
    value: { scan: { note: 'x' } },
  })
  const input = form.control('/scan/file')
  Object.defineProperty(input, 'files', { value: [new File(['x'], 'a.txt')] })
  input.dispatchEvent(new Event('change'))
  await form.press('/scan', 'remove')
  finish('stored/a.txt')
  await settle()
  expect([signal.aborted, form.value, form.context.validating]).toEqual([
    true,
    {},
    false,
  ])
})
