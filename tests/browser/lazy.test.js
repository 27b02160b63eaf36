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
