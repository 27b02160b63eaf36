import { list, object, string } from '../support/schemas'
import { useFormPage } from './formPage'
import { axeViolations, eventually } from './harness'

const { openForm } = useFormPage()
const times = (length, make) =>
  Array.from({ length }, (_, index) => make(index))
const flat = object(
  Object.fromEntries(times(400, (index) => [`f${index}`, string])),
  { required: ['f300'] },
)
const rows = {
  schema: list(object({ a: string, b: string })),
  value: times(5000, (index) => ({ a: `${index}` })),
}

const isGapInView = (form) =>
  form.page.getByRole('button', { name: 'Show more' }).evaluateAll((buttons) =>
    buttons.some((button) => {
      const { top, bottom } = button.parentElement.getBoundingClientRect()
      return top < innerHeight && bottom > 0
    }),
  )

test.each([
  ['fields', { schema: flat, value: {} }, '/f399'],
  ['rows', rows, '/4999/b'],
  ['a table', { ...rows, uiSchema: { layout: 'table' } }, '/4999/b'],
])(
  'scrolling through %s leaves no gap in view, and reaches the end',
  async (_, props, last) => {
    const form = await openForm(props)
    expect(await form.field(last).count()).toBe(0)
    for (const share of [0, 0.5, 0.3, 1]) {
      await form.page.evaluate(
        (y) => scrollTo(0, y * document.body.scrollHeight),
        share,
      )
      await eventually(async () => expect(await isGapInView(form)).toBe(false))
    }
    await form.field(last).waitFor()
    expect(await form.page.locator('input').count()).toBeLessThan(400)
    expect(await axeViolations(form.page)).toEqual([])
  },
)

describe.each([
  ['the page', 'html', 'overflow-anchor: auto'],
  // Not every browser anchors scrolling by itself.
  [
    'a box of its own',
    '#app',
    'height: 500px; overflow: auto; overflow-anchor: none',
  ],
])('in %s', (_, scroller, style) => {
  async function openLong(props) {
    const form = await openForm(props)
    await form.page.addStyleTag({ content: `${scroller} { ${style} }` })
    const box = form.page.locator(scroller)
    const framesLater = () =>
      form.page.evaluate(async () => {
        for (let frame = 0; frame < 6; frame++)
          await new Promise(requestAnimationFrame)
      })
    await box.evaluate((element) => (element.scrollTop = element.scrollHeight))
    await framesLater()
    return { ...form, box, framesLater }
  }
  const longRows = (length) => ({
    schema: list(object({ a: string, b: string, c: string, d: string })),
    value: times(length, (index) => ({ a: `${index}` })),
  })

  test.each([500, 50_000])(
    'a jump to the end of %i rows stays there, and draws no more than it needs',
    async (length) => {
      const form = await openLong(longRows(length))
      await form.field(`/${length - 1}/d`).waitFor()
      const below = await form.box.evaluate(
        ({ scrollHeight, scrollTop, clientHeight }) =>
          scrollHeight - scrollTop - clientHeight,
      )
      expect(below).toBeLessThan(2)
      expect(await isGapInView(form)).toBe(false)
      expect(await form.page.locator('input').count()).toBeLessThan(150)
    },
  )

  test('scrolling up into undrawn rows moves the page only by what was scrolled', async () => {
    const form = await openLong(longRows(500))
    const topOfLast = async () => (await form.field('/499').boundingBox()).y
    const [start, drawn] = [
      await topOfLast(),
      await form.page.locator('input').count(),
    ]
    for (let step = 0; step < 12; step++) {
      await form.box.evaluate((element) => element.scrollBy(0, -300))
      await form.framesLater()
    }
    expect(await form.page.locator('input').count()).toBeGreaterThan(drawn)
    expect(Math.abs((await topOfLast()) - start - 12 * 300)).toBeLessThan(6)
  })
})

test('a smooth scroll reaches the end, a far field and the top, and draws little on the way', async () => {
  const form = await openForm(rows)
  await form.page.addStyleTag({ content: 'html { scroll-behavior: smooth }' })
  const arrivesAt = (locator) =>
    eventually(async () => {
      const { y } = await locator.boundingBox()
      expect([y >= 0 && y < 800, await isGapInView(form)]).toEqual([
        true,
        false,
      ])
    })
  await arrivesAt(form.control('/0/a'))
  await form.page.evaluate(() => scrollTo(0, document.body.scrollHeight))
  await arrivesAt(form.page.getByRole('button', { name: 'Send' }))
  await form.page.evaluate(() => window.form().focus('/2500/b'))
  await arrivesAt(form.control('/2500/b'))
  await form.page.evaluate(() => scrollTo(0, 0))
  await arrivesAt(form.page.locator('#before'))
  expect(await form.page.locator('input').count()).toBeLessThan(300)
})

test.each([
  ['rows', {}],
  ['a table', { uiSchema: { layout: 'table' } }],
  [
    'small fields beside their labels',
    { schema: flat, value: {}, size: 'mini', labelPosition: 'left' },
  ],
  ['columns', { schema: flat, value: {}, cols: 3 }],
])(
  'with %s, the page is about as long as it will be when all is drawn',
  async (_, props) => {
    const form = await openForm({
      ...rows,
      value: rows.value.slice(0, 150),
      ...props,
    })
    const length = () => form.page.evaluate(() => document.body.scrollHeight)
    await eventually(async () => expect(await isGapInView(form)).toBe(false))
    const estimate = await length()
    await form.page.keyboard.press('Control+f')
    expect(
      await form.page.getByRole('button', { name: 'Show more' }).count(),
    ).toBe(0)
    expect(Math.abs(estimate / (await length()) - 1)).toBeLessThan(0.05)
  },
)

test('printing draws every field', async () => {
  const form = await openForm({ schema: flat, value: {} })
  await form.page.evaluate(() =>
    addEventListener(
      'afterprint',
      () => (window.printed = document.querySelectorAll('input').length),
    ),
  )
  await form.page.pdf()
  expect(await form.page.evaluate(() => window.printed)).toBe(400)
})

test('the keys for searching the page draw every field, unless there are too many', async () => {
  const form = await openForm({ schema: flat, value: {} })
  await form.control('/f0').press('f')
  expect(await form.field('/f399').count()).toBe(0)
  await form.page.keyboard.press('Control+f')
  expect([
    await form.page.locator('input').count(),
    await form.focusPath(),
  ]).toEqual([400, '/f0'])

  const huge = await openForm({ ...rows, value: times(4000, () => ({})) })
  await huge.page.keyboard.press('Control+f')
  expect(await huge.page.locator('input').count()).toBeLessThan(100)
})

test('Tab and Shift+Tab visit every field in order', async () => {
  const form = await openForm({ schema: flat, value: {} })
  // Without scrolling to help, only focus can draw the next fields.
  await form.page.evaluate(
    () => (IntersectionObserver.prototype.observe = () => {}),
  )
  const visited = async (count, key) => {
    const paths = []
    while (count--) {
      await form.page.keyboard.press(key)
      paths.push(await form.focusPath())
    }
    return paths
  }
  await form.page.locator('#before').focus()
  expect(await visited(50, 'Tab')).toEqual(times(50, (index) => `/f${index}`))
  await form.page.getByRole('button', { name: 'Send' }).focus()
  expect(await visited(30, 'Shift+Tab')).toEqual(
    times(30, (index) => `/f${399 - index}`),
  )
})

test('a failed submit brings a far field into view, with its error', async () => {
  const form = await openForm({ schema: flat, value: {} })
  await form.control('/f0').press('Enter')
  await eventually(async () =>
    expect([await form.focusPath(), await isGapInView(form)]).toEqual([
      '/f300',
      false,
    ]),
  )
  const { y } = await form.control('/f300').boundingBox()
  expect([y > 0 && y < 800, await form.errorsAt('/f300')]).toEqual([
    true,
    ['This field is required'],
  ])
})

test('add is always there, and the new row takes typing at once', async () => {
  const form = await openForm(rows)
  await form.page.locator('[data-action=add]').press('Enter')
  await form.page.keyboard.type('new')
  expect((await form.value()).at(-1)).toEqual({ a: 'new' })
})
