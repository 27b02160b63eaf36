import { nextTick } from 'vue'
import { openForm, settle } from '../support/openForm'
import { list, number, object, string } from '../support/schemas'

const schema = object({ name: string, tags: list(string) })

test('resetForm never writes one record’s baseline into another’s object', async () => {
  const [first, second] = [
    { name: 'A', tags: ['a'] },
    { name: 'B', tags: ['b'] },
  ]
  const form = await openForm({ schema, value: first })
  await form.setProps({ value: second })
  form.context.resetForm()
  await settle()
  expect([form.value, second]).toEqual([
    { name: 'A', tags: ['a'] },
    { name: 'B', tags: ['b'] },
  ])
  expect(form.value).not.toBe(first)
})

describe('two branches with the same key', () => {
  const anyOf = ['Euros', 'Cents'].map((title) =>
    object({ sum: number }, { title }),
  )
  const cents = {
    serialize: (sum) => sum * 100,
    deserialize: (sum) => sum / 100,
  }
  const uiSchema = {
    properties: {
      rows: { items: { anyOf: [{ properties: { sum: cents } }, {}] } },
    },
  }
  const open = () =>
    openForm({
      schema: object({ rows: list({ anyOf }), name: string }),
      uiSchema,
      value: { rows: [{}, { sum: 2 }] },
    })

  test('are sent through the chosen one’s serialize', async () => {
    const form = await open()
    await form.branch('/rows/0', 'Cents')
    await form.type('/rows/0/sum', '250')
    expect(form.context.getSubmitData()).toEqual({
      rows: [{ sum: 250 }, { sum: 200 }],
    })
  })

  test('stay as chosen through a merge', async () => {
    const form = await open()
    await form.branch('/rows/1', 'Cents')
    form.context.setFormData({ name: 'x' }, { merge: true })
    expect(form.context.getSubmitData().rows[1]).toEqual({ sum: 2 })
  })
})

describe('with immutable', () => {
  async function openUnechoed() {
    const sent = []
    const form = await openForm({
      schema,
      value: {},
      immutable: true,
      onChange: (next) => sent.push(next),
    })
    return { form, sent }
  }
  const pressKey = () =>
    document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'a', bubbles: true }),
    )

  test('an earlier value that the app passes back is shown', async () => {
    const { form, sent } = await openUnechoed()
    await form.type('/name', 'abc')
    await form.setProps({ value: sent[1] })
    expect([form.control('/name').value, form.context.getFormData()]).toEqual([
      'ab',
      { name: 'ab' },
    ])
  })

  test('a slow store’s echoes never take back keys as they are typed', async () => {
    const { form, sent } = await openUnechoed()
    await form.type('/name', 'abc')
    pressKey()
    for (const value of [...sent]) {
      await form.setProps({ value })
      expect(form.control('/name').value).toBe('abc')
    }
  })
})

test('a change in place is shown, also after edits to the same object, and in what they added', async () => {
  const form = await openForm({
    schema: object({ name: string, rows: list(object({ a: string })) }),
    value: { name: '', rows: [] },
  })
  for (const index of [0, 1]) {
    await form.type('/name', 'typed')
    form.model.value.name = 'set'
    await nextTick()
    expect(form.control('/name').value).toBe('set')
    await form.press('/rows', 'add')
    await form.type(`/rows/${index}/a`, 'typed')
    form.model.value.rows[index].a = 'set'
    await nextTick()
    expect(form.control(`/rows/${index}/a`).value).toBe('set')
  }
})
