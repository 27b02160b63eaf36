/** @jest-environment node */
import { createNotices } from '../../src/notices'
import { createDocument } from '../../src/work/document'
import { createDraftKeeper } from '../../src/work/draft-keeper'
import { createWorkspace } from '../../src/work/workspace'

describe('a document', () => {
  test('keeps its last good data through half-typed text, saved too', () => {
    const document = createDocument('value', { text: '[1]' })
    document.setText('[1, ')
    const restored = createDocument('value', document.save())
    for (const each of [document, restored])
      expect(each).toMatchObject({
        text: '[1, ',
        data: [1],
        problem: 'Line 1: a value is expected.',
      })
  })

  test.each([
    ['schema', '[]', 'A schema must be an object, true or false.'],
    ['schema', '', 'A schema must be an object, true or false.'],
    ['schema', 'false', undefined],
    ['uiSchema', '7', 'A uiSchema must be an object.'],
    ['uiSchema', '', undefined],
    ['value', '', undefined],
  ])('%s with text %j has the problem: %s', (name, text, problem) => {
    expect(createDocument(name, { text }).problem).toBe(problem)
  })

  test('is not rewritten under the cursor', () => {
    const document = createDocument('value', { text: '1' })
    document.setHasCursor(true)
    document.setData(2)
    expect(document).toMatchObject({ text: '1', data: 2 })
    document.setHasCursor(false)
    expect(document.text).toBe('2')
  })
})

test('a draft holds only what differs from the demo, and reset empties it', () => {
  const demo = { id: 'a', schema: {}, value: 1 }
  const workspace = createWorkspace({ demo })
  workspace.documents.value.setData(2)
  expect(workspace.toDraft()).toEqual({ value: { text: '2\n' } })
  workspace.reset()
  expect(workspace.toDraft()).toEqual({})
  expect(workspace.documents.value.data).toBe(1)
})

test('a draft that cannot be stored gets a warning, until one can', () => {
  const notices = createNotices()
  const write = jest.fn().mockReturnValueOnce(false).mockReturnValue(true)
  const keeper = createDraftKeeper({ write }, notices)
  keeper.save({ value: { text: '1' } })
  expect(notices.list()[0][1].text).toContain('will not survive a reload')
  keeper.save({ value: { text: '2' } })
  expect(notices.list()).toEqual([])
})

test('a schema that becomes large switches to config mode, once', () => {
  const keys = Array.from({ length: 51 }, (_, i) => [`key${i}`, {}])
  const large = JSON.stringify({
    $defs: { a: { properties: Object.fromEntries(keys) } },
  })
  const demo = { id: 'a', schema: {} }
  const workspace = createWorkspace({ demo })
  workspace.documents.schema.setText(large)
  expect(workspace.toDraft().mode).toBe('config')

  workspace.mode = 'form'
  workspace.documents.schema.setText(`${large}\n`)
  expect(workspace.mode).toBe('form')
  expect(createWorkspace({ demo }, workspace.toDraft()).mode).toBe('form')
})
