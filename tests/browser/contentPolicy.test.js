import { is, object, string } from '../support/schemas'
import { useFormPage } from './formPage'
import { eventually } from './harness'

const { openForm } = useFormPage({
  headers: { 'content-security-policy': "script-src 'self'" },
})

test('where compiling is forbidden, the form edits, is not valid, and says why', async () => {
  const schema = object(
    { on: { type: 'boolean' } },
    { if: is('on', true), then: object({ note: string }) },
  )
  const form = await openForm({ schema, value: {} })
  await form.control('/on').check()
  await form.control('/note').fill('x')
  await form.control('/note').press('Enter')
  await eventually(async () =>
    expect((await form.errorsAt('')).join()).toContain(
      'content security policy',
    ),
  )
  expect([
    await form.value(),
    await form.page.evaluate(() => window.submitted),
  ]).toEqual([{ on: true, note: 'x' }, undefined])
})
