import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { useBrowser } from '../browser/harness'
import { installApp, npm, SETUP_TIMEOUT, startServer } from './apps'
import { writeGallery } from './gallery'

const { openPage } = useBrowser()
let server
beforeAll(async () => {
  const folder = await installApp('examples/nuxt')
  writeGallery(join(folder, 'app'))
  cpSync(
    join(__dirname, 'GalleryPage.vue'),
    join(folder, 'app/pages/gallery.vue'),
  )
  await npm(folder, 'run build')
  server = await startServer(folder, () => ['.output/server/index.mjs'])
}, SETUP_TIMEOUT)
afterEach(() => expect(server.errors()).toBe(''))
afterAll(() => server?.close())

async function openHydrated(path = '') {
  const page = await openPage(server.url + path)
  await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
  return page
}

const boxesOf = (page) =>
  Promise.all(
    ['/name', '/ticket', '/arrival', '/guests'].map((path) =>
      page.locator(`[data-path="${path}"]`).boundingBox(),
    ),
  )

test('the first paint is styled and German, and hydration moves nothing', async () => {
  const page = await openPage(server.url, { javaScriptEnabled: false })
  const boxes = await boxesOf(page)
  const select = await page.locator('.el-select__wrapper').boundingBox()
  expect([select.height, boxes[1].y]).toEqual([32, boxes[0].y])
  expect(await page.locator('[data-action=add]').innerText()).toMatch(
    /hinzufügen/i,
  )
  expect(await boxesOf(await openHydrated())).toEqual(boxes)
})

test('the page hydrates without a warning, validates in German, and submits', async () => {
  const page = await openHydrated()
  expect(await page.getByLabel('Spende').inputValue()).toBe('2,5')
  await page.getByLabel('Name').fill('A')
  await page.getByRole('button', { name: 'Senden' }).click()
  await page.getByText('2 Zeichen').waitFor()
  await page.getByLabel('Name').fill('Ada')
  await page.locator('.el-select').click()
  await page.getByRole('option', { name: 'Woche' }).click()
  await page.getByRole('button', { name: 'Senden' }).click()
  await page.getByText('Danke, Ada: Woche').waitFor()
})

test.each(['element-plus', 'default'])(
  'every widget of the %s theme hydrates without a warning',
  async (theme) => {
    const page = await openHydrated(`gallery?theme=${theme}`)
    await page.getByLabel('Number', { exact: true }).pressSequentially('12')
    await page.getByText('"number": 12').waitFor()
  },
)
