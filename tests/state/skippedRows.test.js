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

describe('with more than a thousand errors on show', () => {
  async function crowded(more) {
    const rows = Array.from({ length: 1100 }, () => ({ age: -1 }))
    const form = await openForm({
      schema: object({ rows: list(object({ age: row.properties.age })) }),
      value: { rows },
      ...more,
    })
    await form.context.doValidate()
    return form
  }
  afterEach(() => jest.useRealTimers())

  test('they are checked again once typing pauses, and not on each key', async () => {
    const customValidate = jest.fn()
    const form = await crowded({ customValidate })
    const input = form.control('/rows/0/age')
    customValidate.mockClear()
    jest.useFakeTimers()
    for (const text of ['3', '36']) {
      input.value = text
      input.dispatchEvent(new Event('input'))
      await jest.advanceTimersByTimeAsync(100)
    }
    expect(form.value.rows[0].age).toBe(36)
    expect(customValidate).not.toHaveBeenCalled()
    await jest.advanceTimersByTimeAsync(1000)
    expect(customValidate).toHaveBeenCalledTimes(1)
    expect(form.errorsAt('/rows/0/age')).toEqual([])
    expect(form.errorsAt('/rows/1/age')).toHaveLength(1)
  })

  test('a verdict does not wait for the pause', async () => {
    const form = await crowded()
    await form.fill('/rows/0/age', '36')
    const { errors } = await form.context.doValidate()
    expect(errors).toHaveLength(1099)
    expect(form.errorsAt('/rows/0/age')).toEqual([])
  })
})
