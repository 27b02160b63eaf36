import { eventually } from '../harness'
import { usePlayground } from './driver'

const open = usePlayground()

test('the editors and the form follow each other', async () => {
  const app = await open()
  await app.type('/name', 'Ada')
  await app.seeInEditor('value', '"Ada"')

  await app.writeInEditor('value', '{ "name": "Gr"}')
  await app.page.keyboard.press('ArrowLeft')
  await app.page.keyboard.press('ArrowLeft')
  await app.page.keyboard.type('ace')
  await eventually(async () =>
    expect(await app.input('/name').inputValue()).toBe('Grace'),
  )

  // The page would fail the test if Monaco fetched this `$schema`.
  await app.writeInEditor(
    'schema',
    '{ "$schema": "https://json-schema.org/draft/2020-12/schema", "properties": { "name": { "type": "string", "title": "Pet" } } }',
  )
  await app.see('Pet', app.field('/name'))
  await app.writeInEditor(
    'uiSchema',
    '{ "properties": { "name": { "widget": "textarea" } } }',
  )
  expect(await app.field('/name').locator('textarea').inputValue()).toBe(
    'Grace',
  )
})

test('half-typed JSON shows its error and keeps the last good form', async () => {
  const app = await open()
  await app.writeInEditor('schema', '{ "type": "object" "properties"')
  await app.see('Line 1: a comma is missing.', app.panel('schema'))
  await app.writeInEditor('value', '{ "name": ')
  await app.see('The form keeps the last good value.', app.panel('value'))
  expect(await app.input('/name').inputValue()).toBe('Mira Okafor')

  await app.writeInEditor(
    'schema',
    '{ "properties": { "email": { "title": "Mail" } } }',
  )
  await app.see('Mail', app.field('/email'))
  expect(await app.panel('schema').getByRole('status').textContent()).toBe('')
})

test('a default does not rewrite the value under the cursor', async () => {
  const app = await open('#demo=blank')
  await app.writeInEditor(
    'schema',
    '{ "properties": { "size": { "type": "integer", "default": 3 } } }',
  )
  await app.writeInEditor('value', '{ /* mine */ }')
  await app.seeInEditor('value', 'mine')
  await eventually(async () =>
    expect(await app.input('/size').inputValue()).toBe('3'),
  )
  await app.seeInEditor('value', 'mine')
  await app.page.keyboard.press('Tab')
  await app.seeInEditor('value', '"size"')
})

test('validate gives the verdict, and an error leads to its field', async () => {
  const app = await open()
  await app.button('Validate').click()
  await app.see(/^Valid$/, app.result)

  await app.type('/email', 'nope')
  await app.see('Validate or submit', app.result)
  await app.button('Validate').click()
  await app.see('Not valid: 1 error', app.result)
  await app.result.getByRole('button', { name: '/email' }).click()
  await app.field('/email').locator('input:focus').waitFor()
})

test('the locale switch offers 23 languages and changes errors on screen', async () => {
  const app = await open('#demo=login')
  expect(await app.setting('Locale').locator('option').count()).toBe(23)
  await app.button('Validate').click()
  await app.see('This field is required', app.field('/email'))
  await app.setting('Locale').selectOption('zh')
  await app.see(/\p{Script=Han}/u, app.errors('/email'))
  await app.setting('Locale').selectOption('ar')
  await app.page.locator('form[dir="rtl"]').waitFor()
})

test('the scheme follows the system until it is chosen', async () => {
  const app = await open('', { colorScheme: 'dark' })
  await app.page.locator('html.dark[style*="color-scheme: dark"]').waitFor()
  await app.setting('Scheme').selectOption('light')
  await app.page.reload()
  await app.page
    .locator('html:not(.dark)[style*="color-scheme: light"]')
    .waitFor()
})

test('the Element Plus theme loads on demand, with its styles, and edits the same value', async () => {
  const app = await open()
  const background = () =>
    app.page.evaluate(() =>
      getComputedStyle(document.body).getPropertyValue('--el-bg-color'),
    )
  await app.type('/name', 'Ada')
  expect(await background()).toBe('')

  await app.setting('Theme').selectOption('element-plus')
  expect(await app.field('/name').locator('.el-input input').inputValue()).toBe(
    'Ada',
  )
  await app.type('/name', 'Grace')
  await app.submit()
  expect(await app.payload()).toMatchObject({ name: 'Grace' })

  await app.setting('Scheme').selectOption('dark')
  expect(await background()).toBe('#141414')
})
