import { openConfig } from '../support/openConfig'
import { openForm } from '../support/openForm'
import { list, number, object, string } from '../support/schemas'

const whenKind = (kind, properties, required) => ({
  if: { properties: { kind: { const: kind } } },
  then: { properties, required },
})
const question = object(
  { kind: { enum: ['menu', 'boxes'] } },
  {
    required: ['kind'],
    allOf: [
      whenKind('menu', { answers: list(string) }, ['answers']),
      whenKind('boxes', { answers: list(object({ label: string })) }, [
        'answers',
      ]),
    ],
  },
)

describe('conditions that all hold while their key is absent', () => {
  let warn
  beforeEach(
    () => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})),
  )
  afterEach(() => warn.mockRestore())

  test('wait for that key in config mode', async () => {
    const form = await openConfig(question, {})
    expect(form.paths()).toEqual(['', '/kind'])
    await form.choose('/kind', 'boxes')
    await form.press('/answers', 'add')
    expect(form.value).toEqual({ kind: 'boxes', answers: [{}] })
  })

  test('still give a new row a control in a form', async () => {
    const form = await openForm({ schema: question, value: {} })
    await form.press('/answers', 'add')
    await form.type('/answers/0', 'Yes')
    await form.choose('/kind', 'menu')
    expect([form.value, await form.problems()]).toEqual([
      { kind: 'menu', answers: ['Yes'] },
      [],
    ])
  })
})

test.each([['form'], ['config']])(
  'in %s mode, a new entry whose type is only implied can take another',
  async (mode) => {
    const form = await openForm({
      schema: { type: 'object', additionalProperties: { minProperties: 1 } },
      value: {},
      mode,
    })
    await form.addKey('', 'path')
    await form.branch('/path', 'Text')
    await form.type('/path', 'src')
    expect([form.value, await form.problems()]).toEqual([{ path: 'src' }, []])
  },
)

test('so can a new row of a document', async () => {
  const form = await openConfig(list({ items: number }), [])
  await form.press('', 'add')
  await form.branch('/0', 'Group of fields')
  expect(form.value).toEqual([{}])
})

test('a new row of a tagged union asks for its tag first', async () => {
  const step = (kind, key) =>
    object(
      { [key]: string, kind: { const: kind } },
      { required: [key, 'kind'] },
    )
  const form = await openConfig(
    list({ oneOf: [step('copy', 'from'), step('run', 'command')] }),
    [],
  )
  await form.press('', 'add')
  expect([form.value, form.paths(), form.focusPath()]).toEqual([
    [{}],
    ['', '/0', '/0/kind'],
    '/0/kind',
  ])
  await form.choose('/0/kind', 'run')
  expect(form.paths()).toEqual(['', '/0', '/0/kind', '/0/command'])
})

test('a picked constant is written', async () => {
  const form = await openConfig(object({ apps: { const: [] } }), {})
  await form.pick('', 'apps')
  expect(form.value).toEqual({ apps: [] })
})

test('a tuple takes as many items as its schema allows, and as few', async () => {
  const form = await openConfig({ type: 'array', prefixItems: [string] }, ['a'])
  await form.press('', 'add')
  expect(form.value).toEqual(['a', ''])
  await form.press('/1', 'remove')
  await form.press('/0', 'remove')
  expect(form.value).toEqual([])
})

test('an undeclared key is added right after the picker was left', async () => {
  const form = await openConfig(object({ a: string, b: string }), {})
  await form.openPicker('', 'other')
  await form.pressKey('Escape')
  expect(document.activeElement.dataset.action).toBe('add-field')
  await form.addKey('', 'other')
  expect(form.value).toEqual({ other: '' })
})
