import { serveFixture, useBrowser } from './harness'

/** Serves a page that opens any form, for the tests of one file. `options` are `serveFixture`'s. */
export function useFormPage(options) {
  const { openPage, takeFaults } = useBrowser()
  let server
  beforeAll(async () => {
    server = await serveFixture(require.resolve('./fixtures/form.jsx'), options)
  })
  afterAll(() => server?.close())

  async function openForm(props, contextOptions) {
    const page = await openPage(server.url, contextOptions)
    await page.evaluate((json) => window.openForm(json), JSON.stringify(props))
    const field = (path) => page.locator(`[data-path="${path}"]`)
    return {
      page,
      field,
      control: (path) => field(path).locator('input,select,textarea').first(),
      errorsAt: (path) =>
        field(path).locator('[data-role=error]').allTextContents(),
      value: () => page.evaluate(() => window.formValue()),
      validate: () => page.evaluate(() => window.form().doValidate()),
      focusPath: () =>
        page.evaluate(
          () => document.activeElement.closest('[data-path]')?.dataset.path,
        ),
    }
  }
  return { openForm, takeFaults }
}
