import { renderToString } from 'vue/server-renderer'
import { defaultTheme } from 'vue3-json-schema-form'
import { createFormApp } from './fixtures/hydratedApp'
import { eventually, serveFixture, useBrowser } from './harness'

const { openPage } = useBrowser()
const render = (locale) => renderToString(createFormApp(locale).app)
let server

beforeAll(async () => {
  server = await serveFixture(require.resolve('./fixtures/hydrate.jsx'), {
    async render({ searchParams }) {
      const lang = searchParams.get('lang')
      const app = `<div id="first">${await render(lang)}</div><div id="second">${await render(lang)}</div>`
      return { head: `<style>${defaultTheme.css()}</style>`, app, lang }
    },
  })
})
afterAll(() => server?.close())

test('requests in plain Node share nothing, in any order', async () => {
  expect(typeof document).toBe('undefined')
  const together = await Promise.all(['fr', 'ja', 'en'].map(render))
  expect([await render('fr'), await render('ja'), await render('en')]).toEqual(
    together,
  )
  expect([
    together[0].includes('Ajouter'),
    together[2].includes('Ajouter'),
  ]).toEqual([true, false])
})

test.each([
  ['en', '1.5', 'characters'],
  ['de', '1,5', 'Zeichen'],
])(
  'a form rendered in %s hydrates without a mismatch or a shift, and takes typing',
  async (locale, price, word) => {
    const page = await openPage(`${server.url}?lang=${locale}`, {
      timezoneId: 'America/New_York',
    })
    const field = (path) => page.locator(`#first [data-path="${path}"]`)
    const input = (path) => field(path).locator('input,select').first()
    const boxes = () =>
      Promise.all(
        ['/name', '/plan', '/labels'].map((path) => field(path).boundingBox()),
      )
    expect([
      await input('/price').inputValue(),
      await input('/size').inputValue(),
    ]).toEqual([price, '1'])
    const [before, element] = [
      await boxes(),
      await input('/name').elementHandle(),
    ]

    await page.evaluate((code) => window.hydrate(code), locale)
    expect([
      await boxes(),
      await element.evaluate((node) => node.isConnected),
    ]).toEqual([before, true])
    expect(await input('/at').inputValue()).toBe('2024-07-01T21:15')
    await input('/name').pressSequentially('Al')
    await input('/name').blur()
    await eventually(async () =>
      expect(await field('/name').innerText()).toContain(word),
    )
    expect(
      await page.evaluate(() => window.values.map(({ value }) => value.name)),
    ).toEqual(['Al', undefined])

    const ids = await page
      .locator('[id]')
      .evaluateAll((all) => all.map(({ id }) => id))
    const groups = await page
      .locator('[type=radio]')
      .evaluateAll((all) => all.map(({ name }) => name))
    expect([new Set(ids).size, new Set(groups).size]).toEqual([ids.length, 2])
  },
)
