import { ref } from 'vue'
import { openForm, settle } from '../support/openForm'
import { boolean, integer, is, list, object, string } from '../support/schemas'

const schema = object(
  { a: string, b: string, c: string },
  { required: ['a', 'b'] },
)
const groups = [
  { name: 'one', title: 'One', fields: ['a'] },
  { name: 'two', title: 'Two', fields: ['b', 'c'] },
]

test.each([
  [['c'], ['/c', '/a', '/b']],
  [
    ['b', '*', 'a'],
    ['/b', '/c', '/a'],
  ],
  [
    ['gone', 'b', 'b'],
    ['/b', '/a', '/c'],
  ],
])('order %j', async (order, paths) => {
  expect(
    (await openForm({ schema, uiSchema: { order }, value: {} }))
      .paths()
      .slice(1),
  ).toEqual(paths)
})

test('uiSchema wins over x-ui, key by key', async () => {
  const a = {
    ...string,
    title: 'Schema',
    'x-ui': {
      title: 'Inner',
      help: 'Help',
      placeholder: 'Inner',
      class: 'mine',
      style: { color: 'red' },
    },
  }
  const form = await openForm({
    schema: object({ a }),
    uiSchema: { properties: { a: { placeholder: 'Outer' } } },
    value: {},
  })
  expect([
    form.labelAt('/a'),
    form.control('/a').placeholder,
    form.field('/a').style.color,
  ]).toEqual(['Inner', 'Outer', 'red'])
  expect([
    form.textAt('/a').includes('Help'),
    form.field('/a').matches('.mine'),
  ]).toEqual([true, true])
})

test('a misspelt hint or widget gets a warning with the nearest name', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  const form = await openForm({
    schema,
    uiSchema: { properties: { a: { placholder: 'x', widget: 'textaera' } } },
    value: {},
  })
  expect(warn.mock.calls.join()).toMatch(
    /"placholder".*"placeholder".*"textaera".*"textarea"/,
  )
  expect(form.control('/a').type).toBe('text')
  warn.mockRestore()
})

describe('linkage', () => {
  const linked = object({
    on: boolean,
    inner: object({ a: string, rows: list(string) }),
  })
  test.each([
    [(parent) => parent.on],
    [(_, root) => root.on],
    [is('on', true)],
  ])('show and disabledWhen follow %p', async (condition) => {
    const open = (hint) =>
      openForm({
        schema: linked,
        uiSchema: { properties: { inner: { [hint]: condition } } },
        value: { inner: { a: 'x' } },
      })
    const [shown, disabled] = [await open('show'), await open('disabledWhen')]
    expect([
      shown.field('/inner'),
      disabled.control('/inner/a').disabled,
    ]).toEqual([undefined, false])
    await shown.check('/on')
    await disabled.check('/on')
    expect(shown.control('/inner/a').value).toBe('x')
    expect([
      disabled.control('/inner/a').disabled,
      disabled.button('/inner/rows', 'add').disabled,
    ]).toEqual([true, true])
  })

  test('a group’s show may read the app’s own state, and skips its fields’ rules', async () => {
    const isAdmin = ref(false)
    const uiSchema = {
      groups: [{ name: 'admin', fields: ['c'], show: () => isAdmin.value }],
      properties: { c: { rules: { required: true } } },
    }
    const form = await openForm({ schema, uiSchema, value: { a: 'x', b: 'x' } })
    expect([form.field('/c'), await form.problems()]).toEqual([undefined, []])
    isAdmin.value = true
    expect(await form.problems()).toEqual(['/c: This field is required'])
  })

  test('disabled and readonly reach every field, and can change', async () => {
    const form = await openForm({
      schema: linked,
      value: { inner: { rows: ['x'] } },
      disabled: true,
    })
    expect(
      form.element.querySelector(':is(input,button):not(:disabled)'),
    ).toBeNull()
    await form.setProps({ disabled: false, readonly: true })
    expect([
      form.control('/inner/rows/0').readOnly,
      form.element.querySelector('[data-action]'),
    ]).toEqual([true, null])
    await form.setProps({
      readonly: false,
      uiSchema: { properties: { inner: { disabled: true } } },
    })
    expect([
      form.control('/on').disabled,
      form.control('/inner/rows/0').disabled,
    ]).toEqual([false, true])
  })
})

test('a closed tab’s errors show above it, and focus opens it', async () => {
  const form = await openForm({
    schema,
    uiSchema: { layout: 'tabs', groups },
    value: { a: 'x' },
  })
  await form.validate()
  expect([form.field('/b'), form.errorsAt('')]).toEqual([
    undefined,
    ['b: This field is required'],
  ])
  expect(form.all('', '[role=tab]')[1].textContent).toContain('1')
  await form.context.focus('/b')
  expect([
    form.focusPath(),
    form.errorsAt(''),
    form.errorsAt('/b').length,
  ]).toEqual(['/b', [], 1])
})

test('a step checks its own fields before moving on, by button or by Enter', async () => {
  const slots = {
    default: ({ isLastStep }) => <output>{`${isLastStep}`}</output>,
  }
  const form = await openForm({
    schema,
    uiSchema: { layout: 'steps', groups },
    value: {},
    slots,
  })
  const isLast = () => form.element.querySelector('output').textContent
  await form.press('', 'next')
  expect([
    form.focusPath(),
    form.errorsAt('/a').length,
    form.errorsAt(''),
    isLast(),
  ]).toEqual(['/a', 1, [], 'false'])
  await form.type('/a', 'x')
  form.control('/a').dispatchEvent(
    new KeyboardEvent('keydown', {
      key: 'Enter',
      bubbles: true,
      cancelable: true,
    }),
  )
  await settle()
  expect([form.focusPath(), form.errorsAt('/b'), isLast()]).toEqual([
    '/b',
    [],
    'true',
  ])
  await form.press('', 'back')
  expect(form.control('/a').value).toBe('x')
})

test('a step waits for one of its alternatives, and one with nothing to show is passed over', async () => {
  const steps = [
    { name: '1', fields: ['a', 'b'] },
    { name: '2', fields: ['c'] },
    { name: '3', fields: ['d'] },
  ]
  const form = await openForm({
    schema: object(
      { a: string, b: string, c: string, d: string },
      { anyOf: [{ required: ['a'] }, { required: ['b'] }] },
    ),
    uiSchema: {
      layout: 'steps',
      groups: steps,
      properties: { c: { show: (parent) => parent.a } },
    },
    value: {},
  })
  await form.press('', 'next')
  expect([form.focusPath(), form.errorsAt('')]).toEqual([
    '/a',
    ['Fill in at least one of: a, b'],
  ])
  await form.type('/b', 'x')
  await form.press('', 'next')
  expect(form.focusPath()).toBe('/d')
})

test('a table edits rows, and still shows what has no column', async () => {
  const row = object(
    { item: { ...string, title: 'Item' }, gift: boolean },
    { if: is('gift', true), then: object({ note: string }) },
  )
  const form = await openForm({
    schema: list(row, { title: 'Lines' }),
    uiSchema: { layout: 'table' },
    value: [{ item: 'a' }, 'stray'],
  })
  expect(
    form
      .all('', 'th')
      .slice(0, 2)
      .map((cell) => cell.textContent),
  ).toEqual(['Item', 'gift'])
  expect([
    form.control('/0/item').getAttribute('aria-label'),
    form.control('/1').value,
  ]).toEqual(['Item, Lines 1', 'stray'])
  await form.check('/0/gift')
  await form.type('/0/note', 'Hi')
  await form.press('/0', 'down')
  await form.press('', 'add')
  expect([form.value, form.focusPath()]).toEqual([
    ['stray', { item: 'a', gift: true, note: 'Hi' }, {}],
    '/2/item',
  ])
})

describe('ranges', () => {
  const openRange = (field, value = {}) =>
    openForm({
      schema: object({ r: field }),
      uiSchema: { properties: { r: { widget: 'daterange' } } },
      value,
    })

  test('half a range is an error, and the start never follows the end', async () => {
    const form = await openRange(list(string))
    await form.fill('/r', '2025-03-09', 0)
    expect([form.value, await form.problems()]).toEqual([
      {},
      ['/r: This is not complete'],
    ])
    await form.fill('/r', '2025-03-01', 1)
    expect(form.value).toEqual({ r: ['2025-03-01', '2025-03-09'] })
    await form.blur('/r', 1)
    expect(form.control('/r').value).toBe('2025-03-01')
  })

  test('an object’s first two fields can be the ends', async () => {
    const form = await openRange(
      object({ from: string, to: string, nights: integer }),
      { r: { from: '2025-03-01', to: '2025-03-02', nights: 1 } },
    )
    await form.fill('/r', '2025-03-05', 1)
    expect(form.value.r).toEqual({
      from: '2025-03-01',
      to: '2025-03-05',
      nights: 1,
    })
  })

  test('a loaded range that the inputs cannot show is drawn as a list', async () => {
    const form = await openRange(list(string), { r: ['soon', 'later'] })
    expect(form.control('/r/1').value).toBe('later')
  })
})
