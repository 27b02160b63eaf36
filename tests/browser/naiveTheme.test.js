import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { demos } from '../../src/demos'
import { eventually, serveFixture, useBrowser } from './harness'

const ROOT = join(__dirname, '../..')
const [, source] = readFileSync(join(ROOT, 'docs/themes.md'), 'utf8').match(
  /^```ts\n(\/\/ naiveTheme\.ts\n.*?)^```/ms,
)

const { openPage } = useBrowser()
let server

beforeAll(async () => {
  // Inside the project, so that its imports resolve.
  const folder = join(ROOT, 'node_modules/.cache/naive-theme')
  const fixture = JSON.stringify(require.resolve('./fixtures/naive.jsx'))
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'naiveTheme.ts'), source)
  writeFileSync(
    join(folder, 'entry.js'),
    `import { offerDemos } from ${fixture}
     import { naiveTheme } from './naiveTheme'
     offerDemos(naiveTheme)`,
  )
  server = await serveFixture(join(folder, 'entry.js'))
})
afterAll(() => server?.close())

async function open(props) {
  const page = await openPage(server.url)
  await page.evaluate((given) => window.openForm(given), props)
  const field = (path) => page.locator(`[data-path="${path}"]`)
  const value = () => page.evaluate(() => window.formValue())
  return {
    page,
    field,
    value,
    holds: (part) =>
      eventually(async () => expect(await value()).toMatchObject(part), 8000),
    async choose(box, label) {
      await box.locator('.n-select').first().click()
      await page
        .locator('.n-base-select-option:visible', { hasText: label })
        .click()
      await page
        .locator('.n-base-select-menu:visible')
        .waitFor({ state: 'hidden' })
    },
  }
}

test('the theme in the manual is at most 300 lines', () => {
  expect(source.split('\n').length).toBeLessThanOrEqual(300)
})

test.each(demos.filter(({ value }) => value).map(({ id }) => id))(
  'the demo %s opens, and has no native button or text box where Naive has one',
  async (demo) => {
    const { page } = await open({ demo })
    await page.locator('[data-path]').first().waitFor()
    const native = page.locator('.vsf-add, .vsf-glyph, .vsf-input[type=text]')
    expect(await native.count()).toBe(0)
  },
)

test('the gallery is filled in and submitted', async () => {
  const { page, field, choose, holds } = await open({ demo: 'widgets' })
  await page.getByRole('button', { name: 'Send' }).click()
  await field('/text').locator('[data-role=error]').waitFor()
  await field('/text').locator('input[aria-invalid]:focus').waitFor()

  await page.keyboard.type('Ada')
  await page.getByLabel('Number').fill('1,234.50')
  await page.getByLabel('Date', { exact: true }).fill('2024-02-29')
  await field('/checkbox').getByText('Checkbox').click()
  await page.getByRole('switch', { name: 'Switch' }).click()
  await field('/radio').getByText('L', { exact: true }).click()
  await field('/range').getByRole('slider').press('ArrowRight')
  await choose(field('/select'), 'Leek')
  const picking = page.waitForEvent('filechooser')
  await field('/file').getByRole('button').click()
  await (
    await picking
  ).setFiles({
    name: 'a.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('a'),
  })
  const filled = {
    text: 'Ada',
    number: 1234.5,
    date: '2024-02-29',
    checkbox: true,
    switch: false,
    radio: 'L',
    select: 'Leek',
    file: 'uploads/a.txt',
  }
  await holds(filled)

  await page.getByRole('button', { name: 'Send' }).click()
  await page.waitForFunction(() => window.submitted)
  expect(await page.evaluate(() => window.submitted)).toMatchObject(filled)
})

test('a step checks its fields before the next one opens', async () => {
  const { page, field } = await open({ demo: 'sign-up' })
  const next = page.getByRole('button', { name: 'Next' })
  await next.click()
  await field('/email').locator('[data-role=error]').waitFor()
  await page.getByLabel('User name').fill('ada')
  await page.getByLabel('Email').fill('ada@example.com')
  await field('/password').locator('input').fill('a long password')
  await next.click()
  await field('/plan').waitFor()
  expect(await page.locator('[aria-current=step]').textContent()).toBe('Plan')
})

test('a union’s branch is chosen', async () => {
  const { field, choose } = await open({ demo: 'unions' })
  const payment = field('/payment')
  await choose(payment.locator('[data-role=branch]'), /bank/i)
  await payment.getByLabel('IBAN').waitFor()
  expect(await payment.getByLabel('Expires').count()).toBe(0)
})

test('config mode adds a key, chooses a kind and edits the JSON text', async () => {
  const { page, field, choose, holds } = await open({
    demo: 'backups',
    mode: 'config',
    value: { host: 'nas', stores: { shelf: { kind: 'disk', path: '/mnt' } } },
  })
  await page.locator('[data-action=add-field]').first().click()
  await page.locator('[data-role=field-search]').fill('timezone')
  await page.keyboard.press('Enter')
  await field('/timezone').locator('input').fill('Europe/Oslo')
  await choose(field('/stores/shelf/kind'), /sftp/i)
  await holds({ timezone: 'Europe/Oslo', stores: { shelf: { kind: 'sftp' } } })

  await page.locator('[data-action=raw]').first().click()
  await page.locator('.n-input textarea').fill('{ "host": "vault" }')
  await page.getByRole('heading', { level: 1 }).click()
  await holds({ host: 'vault' })
})
