import { readFile } from 'node:fs/promises'
import { servePlayground, useBrowser } from '../harness'

/** What a person does on the playground's page. */
function drive(page) {
  const panel = (name) => page.locator(`[data-document="${name}"]`)
  const field = (path) => page.locator(`[data-path="${path}"]`)
  const button = (name) => page.getByRole('button', { name, exact: true })
  const input = (path) => field(path).locator('input, textarea').first()
  const result = page.getByRole('region', { name: 'Result' })
  const see = (text, within = page) => within.getByText(text).first().waitFor()

  async function downloadFile(label = 'Download value') {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(label).click(),
    ])
    const text = await readFile(await download.path(), 'utf8')
    return { name: download.suggestedFilename(), text }
  }

  return {
    page,
    panel,
    field,
    button,
    input,
    result,
    see,
    notices: page.locator('.pg-notices'),
    errors: (path) => field(path).locator('[data-role="error"]'),
    seeInEditor: (name, text) => see(text, panel(name).locator('.view-lines')),
    setting: (name) => page.getByRole('banner').getByRole('combobox', { name }),
    choose: (path, label) =>
      field(path).locator('select').last().selectOption({ label }),

    async type(path, text) {
      await input(path).clear()
      await input(path).pressSequentially(text)
    },

    /** Pastes over the whole text, since Monaco would close typed brackets. */
    async writeInEditor(name, text) {
      await panel(name).locator('.view-line').first().waitFor()
      await panel(name).locator('.monaco-editor').first().click()
      await page.keyboard.press('ControlOrMeta+A')
      await page.evaluate((text) => navigator.clipboard.writeText(text), text)
      await page.keyboard.press('ControlOrMeta+V')
    },

    async openDemo(title) {
      await page.getByRole('link', { name: title, exact: true }).click()
      await page.getByRole('heading', { level: 1, name: title }).waitFor()
    },

    async openFile(name, fileName, content) {
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        button(`Open ${name} file`).click(),
      ])
      await chooser.setFiles({
        name: fileName,
        mimeType: 'application/json',
        buffer: Buffer.from(content),
      })
    },

    downloadFile,
    download: async (label) => (await downloadFile(label)).text,

    submit: () => page.locator('button[type="submit"]').click(),
    payload: async () => JSON.parse(await result.locator('pre').textContent()),
  }
}

/** Call it at the top of a test file. Gives `open(fragment, contextOptions)`. */
export function usePlayground() {
  const { openPage } = useBrowser()
  let server
  beforeAll(async () => {
    server = await servePlayground()
  })
  afterAll(() => server.close())
  return async (fragment = '', options) =>
    drive(
      await openPage(server.url + fragment, {
        permissions: ['clipboard-read', 'clipboard-write'],
        ...options,
      }),
    )
}
