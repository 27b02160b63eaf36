import { openForm, settle } from '../support/openForm'
import { integer, list, object, string } from '../support/schemas'

const row = object({ name: string, age: { ...integer, minimum: 0 } })
const faultyRows = () => ['a', 'b', 'c'].map((name) => ({ name, age: -1 }))

describe.each([false, true])('with immutable: %s', (immutable) => {
  async function typedIn(rows, more) {
    const form = await openForm({
      schema: object({ rows }),
      value: { rows: faultyRows() },
      validateOn: 'change',
      immutable,
      ...more,
    })
    await form.type('/rows/0/name', 'Ada')
    return form
  }

  test('an error in a row that was not visited shows once the user has been there', async () => {
    const form = await typedIn(list(row))
    expect(form.errorsAt('/rows/2/age')).toEqual([])
    await form.blur('/rows/2/age')
    expect(form.errorsAt('/rows/2/age')).toHaveLength(1)
    await form.type('/rows/0/name', 'Grace')
    expect(form.errorsAt('/rows/2/age')).toHaveLength(1)
    expect(form.errorsAt('/rows/1/age')).toEqual([])
  })

  test('a verdict counts the rows whose errors are not on show', async () => {
    const onValidate = jest.fn()
    const form = await typedIn(list(row), { onValidate })
    await form.press('/rows/0', 'remove')
    const [, valid, errors] = onValidate.mock.calls.findLast(
      ([path]) => path === '/rows',
    )
    expect([valid, errors.length]).toEqual([false, 2])
    expect(await form.problems()).toHaveLength(2)
  })

  test("a list's own message for its rows stays while the user types", async () => {
    const form = await typedIn(list(row, { errorMessage: 'Check the rows' }))
    await form.type('/rows/0/age', '36')
    expect(form.errorsAt('/rows')).toEqual(['Check the rows'])
  })

  test('uniqueItems follows each keystroke, and undo', async () => {
    const form = await typedIn(list(row, { uniqueItems: true }))
    await form.type('/rows/2/name', 'Ada')
    expect(form.errorsAt('/rows')).toHaveLength(1)
    await form.typeOn('m')
    expect(form.errorsAt('/rows')).toEqual([])
    await form.fill('/rows/0/name', 'Adam')
    expect(form.errorsAt('/rows')).toHaveLength(1)
    form.context.undo()
    await settle()
    expect(form.errorsAt('/rows')).toEqual([])
  })
})
