import puppeteer from 'puppeteer-core'
import { eventually } from '../browser/harness/eventually'
import { serveFixture } from '../browser/harness/serve'

/** Opens forms of one field, `/it`, in Firefox. An uncaught error or a Vue warning fails the test. */
export function useFormPage() {
  const faults = []
  let browser, server, page

  beforeAll(async () => {
    server = await serveFixture(require.resolve('../browser/fixtures/form.jsx'))
    browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: process.env.FIREFOX_BIN,
      timeout: 90_000,
      // The tests type the parts of a date in American order.
      env: { ...process.env, TZ: 'UTC', LC_ALL: 'en_US.UTF-8' },
      extraPrefsFirefox: { 'intl.locale.requested': 'en-US' },
    })
    page = await browser.newPage()
    page.on('pageerror', (error) => faults.push(`${error}`))
    page.on('console', (message) => {
      if (message.text().includes('[Vue warn]')) faults.push(message.text())
    })
  })
  afterEach(() => expect(faults.splice(0)).toEqual([]))
  afterAll(async () => {
    await browser?.close()
    await server?.close()
  })

  return async function openField(schema, value, ui = {}) {
    await page.goto(server.url)
    await page.evaluate(
      (json) => window.openForm(json),
      JSON.stringify({
        schema: { type: 'object', properties: { it: schema } },
        uiSchema: { properties: { it: ui } },
        value: { it: value },
      }),
    )
    return {
      page,
      async press(...keys) {
        for (const key of keys) await page.keyboard.press(key)
      },
      holds: (wanted) =>
        eventually(
          async () =>
            expect(await page.evaluate(() => window.formValue().it)).toEqual(
              wanted,
            ),
          5000,
        ),
      problems: () =>
        page.evaluate(async () => {
          const { errors } = await window.form().doValidate()
          return errors.map(({ message }) => message)
        }),
    }
  }
}
