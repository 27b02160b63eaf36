import { eventually, serveFixture, useBrowser } from './harness'

const HEADS = {
  // As Tailwind 4 writes its reset and its classes.
  tailwind: `<style>
    @layer theme, base, components, utilities;
    @layer base { * { margin: 0; padding: 0; border: 0 solid } }
    @layer utilities { .mb-12 { margin-bottom: 48px } .text-xl { font-size: 20px } }
  </style>`,
  reset: '<style>* { margin: 0; padding: 0; border: 0 }</style>',
  nonce: `<meta property="csp-nonce" nonce="abc">
    <meta http-equiv="content-security-policy" content="style-src 'self' 'nonce-abc'">`,
}

const { openPage } = useBrowser()
let server
beforeAll(async () => {
  server = await serveFixture(require.resolve('./fixtures/hostPage.jsx'), {
    render: ({ searchParams }) => ({
      head: searchParams
        .getAll('head')
        .map((name) => HEADS[name])
        .join(''),
    }),
  })
})
afterAll(() => server?.close())

const text = (title) => ({ type: 'string', title })
const schema = {
  type: 'object',
  properties: { a: text('Id'), b: text('A much longer label') },
}
const shows = (read, wanted) =>
  eventually(async () => expect(await read()).toEqual(wanted), 10_000)
const styleOf = (locator, name) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], name)

async function openWith(props, heads = []) {
  const query = heads.map((name) => `head=${name}`).join('&')
  const page = await openPage(`${server.url}?${query}`)
  await page.evaluate((all) => window.openForm(all), { schema, ...props })
  const field = (path) => page.locator(`[data-path="${path}"]`)
  const input = (path) => field(path).locator('input')
  return {
    page,
    field,
    input,
    form: page.locator('#form'),
    left: async (path) => (await input(path).boundingBox()).x,
  }
}

describe.each([
  ['default', false],
  ['Element Plus', true],
])('%s theme', (_, isElement) => {
  const open = (props, heads) => openWith({ isElement, ...props }, heads)
  const isStyled = async (form) =>
    (await styleOf(form, 'overflowWrap')) === 'anywhere'

  test('a form with columns fills a flex parent', async () => {
    const { form } = await open({ host: 'flex', uiSchema: { cols: 2 } })
    expect((await form.boundingBox()).width).toBe(800)
  })

  test('styles stay until a leave transition has ended', async () => {
    const { page, form } = await open({ host: 'transition' })
    await page.evaluate(() => void (window.state.isOpen = false))
    await page.waitForFunction(() => window.endLeave)
    expect(await isStyled(form)).toBe(true)
    await page.evaluate(() => window.endLeave())
    await shows(() => page.locator('style').count(), 0)
    await page.evaluate(() => void (window.state.isOpen = true))
    expect(await isStyled(form)).toBe(true)
  })

  test('the sheet takes Vite’s nonce', async () => {
    const { form } = await open({}, ['nonce'])
    expect(await isStyled(form)).toBe(true)
  })

  test('a shadow root gets the styles, those of on-demand parts too', async () => {
    const { page, form } = await open({ isInShadow: true, search: true })
    expect(await isStyled(form)).toBe(true)
    expect(await styleOf(page.locator('.vsf-finder'), 'position')).toBe(
      'relative',
    )
  })

  test('in a shadow root, arrow keys take focus along the tabs', async () => {
    const groups = ['a', 'b'].map((name) => ({
      name,
      title: name,
      fields: [name],
    }))
    const { page } = await open({
      isInShadow: true,
      uiSchema: { layout: 'tabs', groups },
    })
    await page.getByRole('tab').first().press('ArrowRight')
    await shows(() => page.locator('[role=tab]:focus').allInnerTexts(), ['b'])
  })

  test('Tailwind’s classes beat the theme', async () => {
    const { form } = await open({ class: 'text-xl' }, ['tailwind'])
    expect([await styleOf(form, 'fontSize'), await isStyled(form)]).toEqual([
      '20px',
      true,
    ])
  })

  test('FormItem with a path takes its own label position, width and size', async () => {
    const own = { labelPosition: 'left', labelWidth: 200, size: 'small' }
    const { field, left } = await open({
      items: [{ path: '/a', ...own }, { path: '/b' }],
    })
    expect((await left('/a')) - (await left('/b'))).toBe(isElement ? 200 : 212)
    const fontAt = (path) => styleOf(field(path).locator('label'), 'fontSize')
    expect([await fontAt('/a'), await fontAt('/b')]).toEqual([
      isElement ? '12px' : '13px',
      '14px',
    ])
  })
})

test.each([[['tailwind']], [['tailwind', 'reset']]])(
  'under %j a field takes a class, and the rest keeps its look',
  async (heads) => {
    const uiSchema = { properties: { b: { class: 'mb-12' } } }
    const { field, input } = await openWith({ uiSchema }, heads)
    expect([
      await styleOf(field('/b'), 'marginBottom'),
      await styleOf(field('/a'), 'marginBottom'),
      await styleOf(input('/a'), 'borderTopWidth'),
    ]).toEqual(['48px', '20px', '1px'])
  },
)

test('in a shadow root, a text box that becomes a text area keeps focus', async () => {
  const { page, input, field } = await openWith({ isInShadow: true })
  await input('/a').pressSequentially('one')
  await page.keyboard.press('Shift+Enter')
  await field('/a').locator('textarea:focus').waitFor()
  await page.keyboard.type('two')
  expect(await field('/a').locator('textarea').inputValue()).toBe('one\ntwo')
})

test('labelWidth="auto" gives each label the width of the widest, as fields come and go', async () => {
  const { page, left } = await openWith({
    labelWidth: 'auto',
    labelPosition: 'right',
  })
  await shows(async () => (await left('/a')) - (await left('/b')), 0)
  const before = await left('/a')
  await page.evaluate(
    (properties) => void (window.state.props.schema = { properties }),
    { a: text('Id'), b: text('Name') },
  )
  await eventually(async () =>
    expect(await left('/a')).toBeLessThan(before - 50),
  )
  expect(await left('/a')).toBe(await left('/b'))
})

test.each(['form', 'div'])(
  'as a %s inside an el-form, a form follows its size and disabled',
  async (tag) => {
    const { page, form, field, input } = await openWith({
      isElement: true,
      host: 'elForm',
      tag,
      uiSchema: { cols: 2 },
    })
    const setOuter = (outer) =>
      page.evaluate((given) => void (window.state.outer = given), outer)
    const look = async () => [
      (await field('/a').locator('.el-input').boundingBox()).height,
      await input('/a').isDisabled(),
    ]
    expect([
      (await form.boundingBox()).width,
      await styleOf(field('/a'), 'marginBottom'),
    ]).toEqual([800, '18px'])
    await setOuter({ size: 'small', disabled: true })
    await shows(look, [24, true])
    await setOuter({})
    await shows(look, [32, false])
  },
)
