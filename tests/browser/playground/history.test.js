import { usePlayground } from './driver'

const open = usePlayground()

const SCHEMA = JSON.stringify({
  properties: {
    name: { type: 'string' },
    hosts: { type: 'array', items: { type: 'string' } },
  },
})
const VALUE = "name: 'shop' # public\nhosts:\n  # Main\n  - a\n  - b # spare\n"

async function openShop() {
  const app = await open('#demo=blank')
  await app.openFile('schema', 'schema.json', SCHEMA)
  await app.openFile('value', 'shop.yaml', VALUE)
  await app.see('Opened shop.yaml')
  return app
}

test('Undo and Redo step through edits, and bring comments back', async () => {
  const app = await openShop()
  expect(await app.button('Undo').isDisabled()).toBe(true)
  await app.type('/name', 'mall')
  await app.field('/hosts').locator('[data-action="remove"]').first().click()
  const edited = "name: 'mall' # public\nhosts:\n  - b # spare\n"
  expect(await app.download()).toBe(edited)

  await app.button('Undo').click()
  expect(await app.download()).toBe(VALUE.replace('shop', 'mall'))
  await app.button('Undo').click()
  expect(await app.download()).toBe(VALUE)
  expect(await app.button('Undo').isDisabled()).toBe(true)

  await app.button('Redo').click()
  await app.button('Redo').click()
  expect(await app.download()).toBe(edited)
  expect(await app.button('Redo').isDisabled()).toBe(true)
})

test('Undo takes back an edit that waits, and new text starts a new history', async () => {
  const app = await openShop()
  await app.type('/name', 'mall')
  await app.writeInEditor('value', 'name: &n a\nhosts: [*n]\n')
  await app.page.locator('.pg-history [aria-disabled="true"]').nth(1).waitFor()

  await app.type('/name', 'b')
  await app.see('Your edit is not in the text yet.')
  await app.button('Undo').click()
  expect(await app.download()).toBe('name: &n a\nhosts: [*n]\n')
})
