import { eventually, serveFixture, useBrowser } from './harness'

const FIXTURES = {
  default: './fixtures/form.jsx',
  'Element Plus': './fixtures/elementPlus.jsx',
}

/** Serves a page that opens forms of one field, `/it`, in the named theme. */
export function useThemePage(theme) {
  const { openPage } = useBrowser()
  let server
  beforeAll(async () => {
    server = await serveFixture(require.resolve(FIXTURES[theme]))
  })
  afterAll(() => server?.close())

  return async function openField(
    { schema, ui = {}, value, ...rest },
    contextOptions,
  ) {
    const page = await openPage(server.url, contextOptions)
    const props = {
      schema: {
        type: 'object',
        properties: { it: { title: 'It', ...schema } },
      },
      uiSchema: { properties: { it: ui } },
      value: value === undefined ? {} : { it: value },
      ...rest,
    }
    await page.evaluate(
      (given) => window.openForm(given),
      theme === 'default' ? JSON.stringify(props) : props,
    )
    const field = page.locator('[data-path="/it"]')
    const becomes = (read) => (wanted) =>
      eventually(async () => expect(await read()).toEqual(wanted), 5000)
    return {
      page,
      field,
      holds: becomes(() => page.evaluate(() => window.formValue().it)),
      shows: becomes(() =>
        field
          .locator('input')
          .evaluateAll((all) => all.map(({ value }) => value)),
      ),
      says: becomes(() => field.locator('[data-role=error]').allTextContents()),
    }
  }
}
