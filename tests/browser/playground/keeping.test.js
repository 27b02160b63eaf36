import { storedDraft, storedLink } from '../../playground/samples'
import { usePlayground } from './driver'

const open = usePlayground()

const DRAFT_KEY = 'vsf-playground:draft:profile'
const readDraft = ({ page }) =>
  page.evaluate((key) => localStorage.getItem(key), DRAFT_KEY)

async function openWithDraft(text) {
  const app = await open('#demo=blank')
  await app.page.evaluate(
    ([key, text]) => localStorage.setItem(key, text),
    [DRAFT_KEY, text],
  )
  await app.openDemo('Profile')
  return app
}

const follow = ({ page }, fragment) =>
  page.goto(new URL(fragment, page.url()).href)

test('work survives a reload and a visit to another demo, until it is reset', async () => {
  const app = await open()
  await app.type('/name', 'Ada')
  await app.writeInEditor('schema', '{ "half": ')
  await app.setting('Locale').selectOption('fr')
  await app.openDemo('Lists')
  await app.openDemo('Profile')
  await app.page.reload()

  expect(await app.input('/name').inputValue()).toBe('Ada')
  expect(await app.setting('Locale').inputValue()).toBe('fr')
  await app.seeInEditor('schema', '"half"')

  await app.button('Reset').click()
  expect(await app.input('/name').inputValue()).toBe('Mira Okafor')
  expect(await readDraft(app)).toBeNull()
})

test('a share link carries schema, uiSchema, value and locale to another browser', async () => {
  const sender = await open('#demo=blank')
  await sender.writeInEditor(
    'schema',
    '{ "properties": { "pet": { "type": "string" } } }',
  )
  await sender.writeInEditor(
    'uiSchema',
    '{ "properties": { "pet": { "title": "Animal" } } }',
  )
  await sender.type('/pet', 'Rex')
  await sender.setting('Locale').selectOption('ja')
  await sender.button('Share').click()
  const link = new URL(await sender.page.getByLabel('Share link').inputValue())
  expect(link.search).toBe('')

  const receiver = await open(link.hash)
  expect(await receiver.page.getByLabel('Animal').inputValue()).toBe('Rex')
  expect(await receiver.setting('Locale').inputValue()).toBe('ja')
})

test('a stored link and a stored draft open, and the link leaves the draft alone', async () => {
  const app = await openWithDraft(storedDraft)
  expect(await app.input('/city').inputValue()).toBe('Zürich')

  await follow(app, storedLink)
  expect(await app.page.getByPlaceholder('Wohin?').inputValue()).toBe('Köln')
  expect(await app.setting('Locale').inputValue()).toBe('de')
  await app.type('/city', 'Bonn')
  await app.page.reload()
  expect(await app.input('/city').inputValue()).toBe('Bonn')

  await app.openDemo('Profile')
  expect(await app.input('/city').inputValue()).toBe('Zürich')
  expect(await app.setting('Locale').inputValue()).toBe('en')
  expect(await readDraft(app)).toBe(storedDraft)
})

test('a damaged or newer link gets a message and destroys nothing', async () => {
  const app = await openWithDraft(storedDraft)
  await follow(app, storedLink.slice(0, -20))
  await app.see('The link could not be opened. It is damaged or incomplete.')
  await follow(app, storedLink.replace('=1.', '=3.'))
  await app.see('The link could not be opened. It was made by a newer version')
  expect(await app.input('/city').inputValue()).toBe('Zürich')
  expect(await readDraft(app)).toBe(storedDraft)
})

test.each([
  ['damaged', storedDraft.slice(0, 80)],
  ['newer version', '{ "version": 3 }'],
])(
  'a draft that cannot be opened (%s) is kept until it is discarded',
  async (cause, draft) => {
    const app = await openWithDraft(draft)
    await app.see(cause, app.notices)
    await app.type('/name', 'Ada')
    expect(await readDraft(app)).toBe(draft)
    expect(await app.download('Download draft')).toBe(draft)

    await app.button('Discard draft').click()
    expect(await readDraft(app)).toContain('Ada')
  },
)
