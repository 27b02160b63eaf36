import { list, object, string } from '../support/schemas'
import { useFormPage } from './formPage'
import { eventually } from './harness'

const { openForm } = useFormPage()
const schema = object({
  name: { ...string, minLength: 3 },
  mail: { ...string, format: 'email' },
  tags: list(string),
})

test('composing through an input method is never interrupted', async () => {
  const form = await openForm({ schema, value: {}, validateOn: 'change' })
  const keyboard = await form.page.context().newCDPSession(form.page)
  await form.control('/name').focus()
  for (const text of ['n', 'ni', 'nihao']) {
    await keyboard.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    })
    await form.validate()
    expect([
      await form.control('/name').inputValue(),
      await form.value(),
    ]).toEqual([text, {}])
  }
  await keyboard.send('Input.insertText', { text: '你好' })
  expect(await form.value()).toEqual({ name: '你好' })
})

test('autofill that only fires change reaches the value', async () => {
  const form = await openForm({ schema, value: {} })
  await form.control('/mail').evaluate((input) => {
    input.value = 'ada@example.com'
    input.dispatchEvent(new Event('change', { bubbles: true }))
  })
  expect(await form.value()).toEqual({ mail: 'ada@example.com' })
})

test('an error that appears on blur does not take a click away', async () => {
  const form = await openForm({
    schema,
    value: {},
    uiSchema: {
      properties: {
        name: {
          // Several lines of it move the button from under the pointer.
          rules: { min: 5, message: 'This is too short. '.repeat(40) },
        },
      },
    },
  })
  await form.page.evaluate(() =>
    window
      .form()
      .validateField('/name')
      .then(() => window.form().clearValidate()),
  )
  await form.control('/name').fill('x')
  await form.field('/tags').getByRole('button').click({ delay: 150 })
  expect((await form.value()).tags).toEqual([''])
  await eventually(async () =>
    expect(await form.errorsAt('/name')).toHaveLength(2),
  )
})

test('Enter submits without a reload, and the keyboard alone edits a list', async () => {
  const form = await openForm({ schema: list(string), value: ['a'] })
  const { keyboard } = form.page
  await form.field('').getByRole('button', { name: 'Add' }).press('Enter')
  await keyboard.type('b')
  await keyboard.press('Tab')
  await keyboard.press('Space')
  await form.control('/0').press('Enter')
  await eventually(async () =>
    expect(await form.page.evaluate(() => window.submitted)).toEqual([
      'b',
      'a',
    ]),
  )
})

test('Tab goes from a new key to its value, also when the key changes its type', async () => {
  const form = await openForm({
    schema: {
      type: 'object',
      patternProperties: { '^n': { type: 'integer' } },
    },
    value: {},
  })
  await form.field('').getByRole('button', { name: 'Add' }).click()
  for (const key of ['n', '1', 'Tab', '7']) await form.page.keyboard.press(key)
  expect(await form.value()).toEqual({ n1: 7 })
})

test('right-to-left puts labels on the right, without a sideways scroll at 360 px', async () => {
  const form = await openForm(
    { schema, value: { tags: ['x'] }, locale: 'ar' },
    { viewport: { width: 360, height: 700 } },
  )
  await form.page.locator('form[dir=rtl]').waitFor()
  expect(
    (await form.field('/name').locator('label').boundingBox()).x,
  ).toBeGreaterThan(180)
  expect(
    await form.page.evaluate(() => document.documentElement.scrollWidth),
  ).toBe(360)
})
