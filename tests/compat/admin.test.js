import { eventually, useBrowser } from '../browser/harness'
import { installApp, npm, previewVite, SETUP_TIMEOUT } from './apps'

const { openPage } = useBrowser()
let folder, server
beforeAll(async () => {
  folder = await installApp('examples/admin')
  await npm(folder, 'run build')
  server = await previewVite(folder)
}, SETUP_TIMEOUT)
afterAll(() => server?.close())

async function openAdmin() {
  const page = await openPage(server.url)
  const field = (path) => page.locator(`[data-path="${path}"]`)
  const input = (path) => field(path).locator('input')
  async function edit(name) {
    await page.getByLabel(`Edit ${name}`).click()
    await eventually(async () =>
      expect(await input('/name').inputValue()).toBe(name),
    )
  }
  await edit('Ada')
  return {
    page,
    field,
    input,
    edit,
    save: page.getByRole('button', { name: 'Save' }),
  }
}

test(
  'its own vitest test passes',
  async () => {
    expect(await npm(folder, 'test')).toMatch(/Tests +1 passed/)
  },
  SETUP_TIMEOUT,
)

test('the form has Element’s styles, its columns, and Tailwind’s class', async () => {
  const { page, field } = await openAdmin()
  const box = (path, selector) => field(path).locator(selector).boundingBox()
  await eventually(async () => {
    const all = [
      await box('/name', '.el-input__wrapper'),
      await box('/email', '.el-input__wrapper'),
      await box('/role', '.el-select__wrapper'),
    ]
    expect(all.map(({ height }) => Math.round(height))).toEqual([32, 32, 32])
    expect(all[1].y).toBe(all[0].y)
  })
  expect(
    await page
      .locator('form')
      .evaluate((form) => getComputedStyle(form).fontSize),
  ).toBe('16px')
})

test('a loaded record is clean, shows the server’s error, and is saved once that is put right', async () => {
  const { page, field, input, save } = await openAdmin()
  expect(await save.isDisabled()).toBe(true)
  await input('/email').fill('ben@example.com')
  await save.click()
  await field('/email').getByText('This address is taken').waitFor()

  await input('/email').fill('ada@example.org')
  await field('/role').locator('.el-select').click()
  await page.getByRole('option', { name: 'Editor' }).click()
  await save.click()
  await page.getByText('Ada, Editor').waitFor()
})

test('errors do not carry over to the next record', async () => {
  const { page, field, input, edit, save } = await openAdmin()
  await input('/email').fill('nonsense')
  await save.click()
  await field('/email').locator('[data-role=error]').waitFor()
  await page.getByRole('button', { name: 'Cancel' }).click()
  await edit('Ben')
  await input('/email').fill('ben@')
  expect(await page.locator('[data-role=error]').count()).toBe(0)
})
