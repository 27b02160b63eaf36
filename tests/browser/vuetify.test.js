import { demos } from '../../src/demos'
import {
  axeViolations,
  eventually,
  runOnServer,
  serveFixture,
  useBrowser,
} from './harness'

const { openPage, takeFaults } = useBrowser()
const ids = demos.map(({ id }) => id)
const MODES = ['form', 'config']
let server, rendered

function render({ searchParams }) {
  const app = rendered.pages[searchParams.get('page')]
  return app && { head: `<style>${rendered.css}</style>`, app }
}

beforeAll(async () => {
  const [served, { stdout, stderr }] = await Promise.all([
    serveFixture(require.resolve('./fixtures/vuetify.jsx'), { render }),
    runOnServer(require.resolve('./fixtures/vuetifyServer.js')),
  ])
  server = served
  rendered = { ...JSON.parse(stdout), warnings: stderr }
})
afterAll(() => server?.close())

const openForm = (page, props) =>
  page.evaluate((props) => window.openForm(props), props)

test('an order is written by mouse and keyboard, from an empty form to the saved value', async () => {
  const page = await openPage(server.url)
  await openForm(page, { demo: 'order', value: {} })
  const field = (path) => page.locator(`[data-path="${path}"]`)
  const input = (path) => field(path).locator('input:not([type=hidden])')
  const hasFocus = (path) => field(path).locator('input:focus').waitFor()
  const send = page.getByRole('button', { name: 'Send' })
  const { keyboard } = page
  async function pick(path, name) {
    await field(path).locator('.v-field').click()
    await page.getByRole('option', { name }).click()
    await page.getByRole('listbox').waitFor({ state: 'hidden' })
  }

  await send.click()
  await field('/customer').getByText('This field is required').waitFor()
  await hasFocus('/customer')
  await keyboard.type('Ada')
  await keyboard.press('Tab')
  await hasFocus('/reference')
  await keyboard.type('A-17')
  await pick('/country', 'Germany')
  await pick('/city', 'Hamburg')
  await input('/delivery').first().focus()
  await keyboard.type('2027-03-01')
  await input('/delivery').last().focus()
  await keyboard.type('2027-03-20')

  const add = field('/lines').locator('[data-action=add]')
  await add.click()
  await pick('/lines/0/product', 'Desk')
  await input('/lines/0/price').click()
  await keyboard.type('-349')
  await keyboard.press('Enter')
  await field('/lines/0/price').locator('[aria-invalid=true]').waitFor()
  expect(await page.evaluate(() => window.submitted)).toBeUndefined()
  await keyboard.press('Home')
  await keyboard.press('Delete')

  await add.press('Enter')
  await hasFocus('/lines/1/product')
  await keyboard.press('Enter')
  await page.getByRole('option', { name: 'Lamp' }).waitFor()
  await keyboard.press('End')
  await keyboard.press('Enter')
  await page.getByRole('listbox').waitFor({ state: 'hidden' })
  await input('/lines/1/price').focus()
  await keyboard.type('19.99')
  await keyboard.press('Enter')

  await eventually(
    async () =>
      expect(await page.evaluate(() => window.submitted)).toEqual({
        customer: 'Ada',
        reference: 'A-17',
        country: 'Germany',
        city: 'Hamburg',
        deliverFrom: '2027-03-01',
        deliverTo: '2027-03-20',
        lines: [
          { product: 'Desk', quantity: 1, price: 349 },
          { product: 'Shelf', quantity: 1, price: 19.99 },
        ],
      }),
    8000,
  )
  expect(await page.locator('[data-role=error]').count()).toBe(0)
})

describe('rendered in plain Node', () => {
  async function hydrate(page, id, mode) {
    const form = await page.locator('form').elementHandle()
    await page.evaluate((args) => window.hydrate(...args), [id, mode])
    expect(await form.evaluate(({ isConnected }) => isConnected)).toBe(true)
  }

  test('no demo gives a warning', () => expect(rendered.warnings).toBe(''))

  test.each([
    ['widgets', 'form', 'text'],
    ['backups', 'config', 'host'],
  ])(
    '%s hydrates on a new page in %s mode, and takes typing',
    async (id, mode, key) => {
      const page = await openPage(`${server.url}?page=${id} ${mode}`)
      await hydrate(page, id, mode)
      await page.locator(`[data-path="/${key}"] input`).fill('ada')
      expect(await page.evaluate(() => window.formValue())).toHaveProperty(
        key,
        'ada',
      )
    },
  )

  test.each(MODES)(
    'every demo hydrates in %s mode without a mismatch',
    async (mode) => {
      const page = await openPage(server.url)
      const faults = []
      for (const id of ids) {
        await page.evaluate(
          (html) => window.showMarkup(html),
          rendered.pages[`${id} ${mode}`],
        )
        await hydrate(page, id, mode)
        faults.push(...takeFaults().map((fault) => `${id}: ${fault}`))
      }
      expect(faults).toEqual([])
    },
  )
})

// One page serves all demos, because loading Vuetify is the slowest part.
describe.each([
  ['light', 1280],
  ['dark', 360],
])('%s at %i px', (scheme, width) => {
  test.each(MODES)(
    'in %s mode every demo fits, and has no axe violation with its errors shown',
    async (mode) => {
      const page = await openPage(server.url, {
        viewport: { width, height: 800 },
      })
      await page.addStyleTag({
        content:
          '*, ::before, ::after { transition: none !important; animation: none !important }',
      })
      const faults = []
      for (const demo of ids) {
        await openForm(page, { demo, scheme, mode })
        await page.evaluate(() => window.form().doValidate())
        const found = await axeViolations(page)
        // Vuetify's reset hides the page's own overflow, which still has a width.
        const wide = await page.evaluate(() => document.body.scrollWidth)
        if (wide > width) found.push(`is ${wide} px wide`)
        faults.push(...found.map((fault) => `${demo}: ${fault}`))
      }
      expect(faults).toEqual([])
    },
  )
})
