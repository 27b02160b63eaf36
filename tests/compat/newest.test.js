import { eventually, useBrowser } from '../browser/harness'
import { installApp, npm, previewVite, SETUP_TIMEOUT } from './apps'
import { writeGallery } from './gallery'

const { openPage } = useBrowser()
let server
beforeAll(async () => {
  const folder = await installApp('tests/compat/newest')
  writeGallery(folder)
  await npm(folder, 'run build')
  server = await previewVite(folder)
}, SETUP_TIMEOUT)
afterAll(() => server?.close())

test.each(['default', 'element-plus'])(
  'on Vue 3.6, the %s theme draws every widget, edits, validates and follows the app',
  async (theme) => {
    const page = await openPage(`${server.url}?${theme}`)
    const number = page.getByLabel('Number', { exact: true })
    expect(await page.evaluate(() => window.app.version)).toMatch(/^3\.6\./)

    await number.pressSequentially('12')
    await page.waitForFunction(() => window.app.value.value.number === 12)
    await number.pressSequentially('x')
    await number.blur()
    await page.locator('[data-path="/number"] [data-role=error]').waitFor()

    await page.evaluate(() => void (window.app.value.value.number = 7))
    await eventually(async () => expect(await number.inputValue()).toBe('7'))
  },
)

test('the newest Element Plus takes a typed date and a choice', async () => {
  const page = await openPage(`${server.url}?element-plus`)
  const date = page.locator('[data-path="/date"] input')
  await date.fill('2024-03-05')
  await date.press('Enter')
  await page.waitForFunction(() => window.app.value.value.date === '2024-03-05')

  await page.locator('[data-path="/select"] .el-select').click()
  await page.getByRole('option').last().click()
  await page.waitForFunction(() => window.app.value.value.select !== undefined)
})
