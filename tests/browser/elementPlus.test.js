import { ref } from 'vue'
import { elementPlusTheme } from 'vue3-json-schema-form/element-plus'
import { renderToString } from 'vue/server-renderer'
import { demos, findDemo } from '../../src/demos'
import { hydratedApp } from './fixtures/elementPlusApp'
import { axeViolations, eventually, serveFixture, useBrowser } from './harness'

/** Element's own blue and greys lack contrast. The theme's markup uses none of these. */
const READABLE_PALETTE = `
  html:root { --el-color-primary: #1a66c2; --el-text-color-placeholder: #6b6e75; --el-color-info: #63666b }
  html.dark { --el-color-primary: #79bbff; --el-text-color-placeholder: #a3a6ad; --el-color-info: #b1b3b8; --el-color-white: #141414 }`

const { openPage } = useBrowser()
let server

async function render({ searchParams }) {
  if (!searchParams.has('server')) return
  const context = {}
  // Under "test", Element draws closed popups that a browser would not.
  const environment = jest.replaceProperty(
    process.env,
    'NODE_ENV',
    'development',
  )
  const html = await renderToString(hydratedApp(ref()), context)
  environment.restore()
  const popups = Object.entries(context.teleports).map(
    ([selector, content]) => `<div id="${selector.slice(1)}">${content}</div>`,
  )
  return {
    head: `<style>${elementPlusTheme.css()}</style>`,
    app: `<div id="server">${html}</div>${popups.join('')}`,
  }
}

beforeAll(async () => {
  server = await serveFixture(require.resolve('./fixtures/elementPlus.jsx'), {
    render,
  })
})
afterAll(() => server?.close())

function drive(page) {
  const field = (path) => page.locator(`[data-path="${path}"]`)
  const value = () => page.evaluate(() => window.formValue())
  return {
    page,
    field,
    value,
    input: (path, index = 0) => field(path).locator('input').nth(index),
    popup: page.locator('.el-popper[aria-hidden=false]'),
    holds: (part) =>
      eventually(async () => expect(await value()).toMatchObject(part), 8000),
  }
}

async function open(props, width = 1280) {
  const page = await openPage(server.url, { viewport: { width, height: 800 } })
  await page.evaluate((props) => window.openForm(props), props)
  return drive(page)
}

const gallery = findDemo('widgets')

test('the gallery is filled in by typing, and submitted', async () => {
  const { page, input, holds } = await open({ demo: 'widgets' })
  const type = async (path, ...texts) => {
    for (const [index, text] of texts.entries()) {
      await input(path, index).focus()
      await page.keyboard.press('ControlOrMeta+A')
      await page.keyboard.type(text)
    }
    await page.getByRole('heading', { level: 1 }).click()
  }
  await type('/text', 'Ada')
  await type('/number', '1,234.50')
  await type('/date', '2024-02-29')
  await type('/time', '09:30:00')
  await type('/datetime', '2024-02-29 09:30:00')
  await type('/daterange', '2024-03-01', '2024-03-20')
  await type('/timerange', '09:00:00', '17:00:00')
  await input('/select').focus()
  for (const key of ['Enter', 'ArrowDown', 'ArrowDown', 'Enter'])
    await page.keyboard.press(key)
  await page.getByRole('slider', { name: 'Range' }).press('ArrowRight')
  await page.getByRole('slider', { name: 'Rate' }).press('ArrowLeft')
  await page.getByRole('checkbox', { name: 'Checkbox' }).press('Space')
  await page.getByRole('switch', { name: 'Switch' }).press('Space')
  const expected = {
    text: 'Ada',
    number: 1234.5,
    date: '2024-02-29',
    time: '09:30:00Z',
    datetime: '2024-02-29T09:30:00Z',
    daterange: ['2024-03-01', '2024-03-20'],
    timerange: ['09:00:00Z', '17:00:00Z'],
    select: 'Pear',
    range: 41,
    rate: 3,
    checkbox: true,
    switch: false,
  }
  await holds(expected)
  await input('/text').press('Enter')
  await eventually(async () =>
    expect(await page.evaluate(() => window.submitted)).toMatchObject(expected),
  )
})

test('the gallery is filled in by picking', async () => {
  const { page, field, input, popup, holds } = await open({
    demo: 'widgets',
    value: { date: '2024-02-01', daterange: ['2024-03-01', '2024-03-02'] },
  })
  const pick = async (path, ...targets) => {
    await popup.waitFor({ state: 'detached' })
    await field(path).locator('.el-select, input').first().click()
    // A press and its release must land on the same option, so the popup has to stand still.
    await popup.waitFor()
    for (const target of targets) {
      await page.waitForFunction(
        () =>
          !document.querySelector('[class*=-enter-active]') &&
          !document.getAnimations().some((one) => one instanceof CSSTransition),
      )
      await target.first().click()
    }
  }
  const text = (label) => popup.getByText(label, { exact: true })
  const day = (number) =>
    popup.locator('td.available').getByText(number, { exact: true })
  await pick('/select', text('Leek'))
  await pick(
    '/treeSelect',
    popup.locator('.el-tree-node__expand-icon'),
    text('Oslo'),
  )
  await pick('/cascader', text('Asia'), text('Seoul'))
  await pick('/date', day('29'))
  await pick('/daterange', day('20'), day('10'))
  await field('/radio').getByText('L', { exact: true }).click()
  await field('/checkbox').locator('.el-checkbox').click()
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose a file: File' }).press('Enter'),
  ])
  await chooser.setFiles({
    name: 'a.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('a'),
  })
  await holds({
    select: 'Leek',
    treeSelect: 'oslo',
    cascader: ['asia', 'seoul'],
    date: '2024-02-29',
    daterange: ['2024-03-10', '2024-03-20'],
    radio: 'L',
    checkbox: true,
    file: 'uploads/a.txt',
  })
  for (const path of ['/select', '/treeSelect', '/cascader'])
    await input(path).press('Backspace')
  expect(
    Object.keys(await page.evaluate(() => window.formValue())).sort(),
  ).toEqual(['checkbox', 'date', 'daterange', 'file', 'radio'])
})

test('a branch of the gallery’s tree is opened and picked from by keyboard', async () => {
  const { page, input, popup, holds } = await open({ demo: 'widgets' })
  const focused = page.locator('[role=treeitem]:focus')
  await input('/treeSelect').press('Enter')
  await popup.waitFor()
  await page.keyboard.press('ArrowDown')
  await focused.press('ArrowRight')
  await popup.getByText('Lisbon').waitFor()
  await focused.press('ArrowDown')
  await focused.press('Enter')
  await holds({ treeSelect: 'lisbon' })
})

test.each(['select', 'tree-select'])(
  'a long %s is searched',
  async (widget) => {
    const options = [
      ...Array.from({ length: 20 }, (_, index) => `Town ${index}`),
      'Évora',
    ]
    const { page, field, popup, value } = await open({
      schema: { type: 'string', title: 'Town' },
      uiSchema: { widget, options },
      value: 'Town 3',
    })
    await field('').locator('.el-select').click()
    await page.keyboard.type('evo')
    await popup.getByText('Town 0').waitFor({ state: 'hidden' })
    await popup.getByText('Évora').click()
    expect(await value()).toBe('Évora')
  },
)

test('a long tree of several is searched', async () => {
  const options = [
    ...Array.from({ length: 20 }, (_, index) => `Town ${index}`),
    'Évora',
  ]
  const { page, input, popup, value } = await open({
    schema: { type: 'array', title: 'Towns', items: { type: 'string' } },
    uiSchema: { widget: 'tree-select', options },
    value: ['Town 3'],
  })
  await input('').focus()
  await page.keyboard.type('evo')
  await popup.getByText('Town 0').waitFor({ state: 'hidden' })
  await popup.getByText('Évora').click()
  expect(await value()).toEqual(['Town 3', 'Évora'])
})

test.each([
  ['empty', {}],
  [
    'loaded',
    {
      ...gallery.value,
      time: '09:30:00.5+02:00',
      datetime: '2024-02-29T09:30:00.5+02:00',
      timerange: ['09:00:00Z', '17:00:00Z'],
    },
  ],
])(
  'Tab passes through the %s gallery without changing it',
  async (_, loaded) => {
    const { page, input, value } = await open({
      demo: 'widgets',
      value: loaded,
    })
    await input('/text').focus()
    await eventually(async () => {
      await page.keyboard.press('Tab')
      expect(
        await page.evaluate(() => document.activeElement.textContent),
      ).toBe('Send')
    }, 60_000)
    expect(await value()).toEqual(loaded)
  },
)

test('a read-only gallery takes focus, opens nothing and keeps showing its value', async () => {
  const { page, field, input, popup, value } = await open({
    demo: 'widgets',
    readonly: true,
  })
  const clicked = [
    '.el-slider__runway',
    '.el-rate__item',
    '.el-switch',
    '.el-checkbox',
    '.el-radio-button',
    '.el-select',
    '.el-cascader',
    '.el-date-editor',
  ]
  for (const selector of clicked) await page.locator(selector).first().click()
  for (const control of [
    page.getByRole('slider', { name: 'Rate' }),
    page.getByRole('radio', { checked: true }),
    input('/checkbox'),
    input('/switch'),
    input('/select'),
  ]) {
    await control.focus()
    expect(
      await control.evaluate((element) => element === document.activeElement),
    ).toBe(true)
    for (const key of ['ArrowDown', 'Space', 'Backspace'])
      await page.keyboard.press(key)
  }
  expect(await value()).toEqual(gallery.value)
  expect(await popup.count()).toBe(0)
  expect(
    await field('/radio').locator('label:has(:checked)').textContent(),
  ).toBe('M')
  expect(await input('/checkbox').isChecked()).toBe(false)
})

test('typing through an input method is not interrupted', async () => {
  const { page, input, value, holds } = await open({ demo: 'widgets' })
  const session = await page.context().newCDPSession(page)
  const compose = (text) =>
    session.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    })
  await input('/text').focus()
  await compose('ni')
  await page.evaluate(() => window.form().doValidate())
  await compose('nihao')
  expect(await value()).not.toHaveProperty('text')
  await session.send('Input.insertText', { text: '你好' })
  await holds({ text: '你好' })
})

test('the app’s size and locale apply, unless the form has its own', async () => {
  const height = async ({ field }) =>
    (await field('/text').locator('.el-input').boundingBox()).height
  const app = { demo: 'widgets', appSize: 'large', isChinese: true }
  const following = await open(app)
  await following.page.locator('form[lang=zh]').waitFor()
  expect(await height(following)).toBe(40)
  const own = await open({ ...app, size: 'mini', locale: 'de' })
  await own.page.locator('form[lang=de]').waitFor()
  expect(await height(own)).toBe(24)
})

test('a server-rendered gallery hydrates and takes typing', async () => {
  const { page, holds } = drive(await openPage(`${server.url}?server`))
  await page.evaluate(() => void window.hydrate())
  await page.getByLabel('Number', { exact: true }).pressSequentially('12')
  await holds({ number: 12 })
})

describe.each([
  ['light', 1280],
  ['dark', 360],
])('%s at %i px', (scheme, width) => {
  test.each(demos.map(({ id }) => id))(
    '%s fits, and has no axe violation with its errors shown',
    async (demo) => {
      const { page } = await open({ demo, isDark: scheme === 'dark' }, width)
      await page.addStyleTag({
        content: `${READABLE_PALETTE} * { transition: none !important } h1 { color: var(--el-text-color-primary) }`,
      })
      await page.evaluate(() => window.form().doValidate())
      expect(await axeViolations(page)).toEqual([])
      expect(
        await page.evaluate(() => document.documentElement.scrollWidth),
      ).toBe(width)
    },
  )
})
