import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { renderToString } from 'vue/server-renderer'
import { is, object, string } from '../support/schemas'
import { createLiteApp } from './fixtures/liteApp'
import { useFormPage } from './formPage'
import { eventually, serveFixture, useBrowser } from './harness'

const ROOT = join(__dirname, '../..')

const schema = object(
  { on: { type: 'boolean' } },
  { if: is('on', true), then: object({ note: { ...string, minLength: 2 } }) },
)

const loadedAjv = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .some(({ name }) => name.includes('AjvValidator')),
  )

async function failAndSubmit(form) {
  await form.control('/on').check()
  await form.control('/note').fill('x')
  await form.control('/note').press('Enter')
  await eventually(async () =>
    expect(await form.errorsAt('/note')).toEqual([
      'Must have at least 2 characters',
    ]),
  )
  await form.control('/note').fill('xy')
  await form.control('/note').press('Enter')
  await eventually(async () =>
    expect(await form.page.evaluate(() => window.submitted)).toEqual({
      on: true,
      note: 'xy',
    }),
  )
}

describe('where eval is forbidden', () => {
  const { openForm } = useFormPage({
    headers: { 'content-security-policy': "script-src 'self'" },
  })

  test('the main entry checks and submits, and never fetches Ajv', async () => {
    const form = await openForm({ schema, value: {} })
    await failAndSubmit(form)
    expect(await loadedAjv(form.page)).toBe(false)
  })
})

describe('where eval is allowed', () => {
  const { openForm, takeFaults } = useFormPage()

  test('Ajv is fetched for the first verdict', async () => {
    const form = await openForm({ schema, value: { on: true, note: 'x' } })
    await form.control('/note').fill('y')
    await form.control('/note').blur()
    await eventually(async () =>
      expect(await form.errorsAt('/note')).toHaveLength(1),
    )
    expect(await loadedAjv(form.page)).toBe(false)
    expect((await form.validate()).valid).toBe(false)
    await eventually(async () => expect(await loadedAjv(form.page)).toBe(true))
  })

  test.each([
    ['fails', (route) => route.abort(), 1],
    ['hangs', () => {}, 0],
  ])('the form submits though that request %s', async (_, answer, faults) => {
    const form = await openForm({ schema, value: {} })
    await form.page.route('**/AjvValidator*', answer)
    await failAndSubmit(form)
    expect(takeFaults()).toEqual(
      Array(faults).fill(expect.stringContaining('Failed to load')),
    )
  })
})

describe('./lite', () => {
  const { openPage } = useBrowser()
  let server
  beforeAll(async () => {
    execFileSync(
      process.execPath,
      'node_modules/vite/bin/vite.js build --config vite.lib.config.mts --mode lite'.split(
        ' ',
      ),
      { cwd: ROOT, env: { ...process.env, NODE_ENV: 'production' } },
    )
    const { SchemaForm } = await import('../../dist/lite/index.cjs')
    server = await serveFixture(require.resolve('./fixtures/lite.js'), {
      // The page's own icon is a data URL.
      headers: {
        'content-security-policy': "default-src 'self'; img-src data:",
      },
      render: async () => ({
        app: await renderToString(createLiteApp(SchemaForm)),
      }),
    })
  }, 120_000)
  afterAll(() => server?.close())

  test('a form from the server hydrates, is styled and submits, with no violation', async () => {
    const page = await openPage(server.url)
    const name = page.locator('[data-path="/name"]')
    const styleOf = (locator) =>
      locator.evaluate((element) => {
        const { order, display } = getComputedStyle(element)
        return { order, display }
      })
    await eventually(async () => expect((await styleOf(name)).order).toBe('7'))
    expect((await styleOf(page.locator('.vsf-cols'))).display).toBe('grid')
    await name.locator('input').fill('Ada')
    await name.locator('input').press('Enter')
    await eventually(async () =>
      expect(await page.evaluate(() => window.submitted)).toEqual({
        name: 'Ada',
        rows: [{ a: 1 }],
      }),
    )
  })
})
