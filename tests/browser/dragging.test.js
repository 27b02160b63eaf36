import { eventually } from './harness'
import { useThemePage } from './themePage'

const words = { type: 'array', items: { type: 'string' } }
const records = {
  type: 'array',
  items: { type: 'object', properties: { name: { type: 'string' } } },
}
const named = (names) => [...names].map((name) => ({ name }))

const rowAt = (page, index) => page.locator(`[data-path="/it/${index}"]`)

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox()
  return { x: x + width / 2, y: y + height / 2 }
}

const gripAt = (page, index) =>
  middleOf(rowAt(page, index).locator('[data-role=grip]'))

/** Dragging loads on demand, so this nudges the pointer until the row follows. */
const untilLifted = (page, index, nudge) =>
  eventually(async () => {
    await nudge()
    expect(
      await rowAt(page, index).evaluate((row) => row.style.translate),
    ).not.toBe('')
  }, 5000)

async function lift(page, index) {
  const { x, y } = await gripAt(page, index)
  await page.mouse.move(x, y)
  await page.mouse.down()
  await untilLifted(page, index, () => page.mouse.move(x, y + 8, { steps: 2 }))
  return x
}

describe.each(['default', 'Element Plus'])('%s theme', (theme) => {
  const openField = useThemePage(theme)

  test.each([
    ['a list', { schema: words }, (names) => [...names]],
    ['cards', { schema: records }, named],
    ['a table', { schema: records, ui: { layout: 'table' } }, named],
    ['config mode', { schema: records, mode: 'config' }, named],
  ])('the mouse moves a row of %s down and up', async (_, props, valueOf) => {
    const { page, holds } = await openField({
      ...props,
      value: valueOf('abcd'),
    })
    // The search box loads on demand, and moves the rows down when it comes.
    if (props.mode) await page.locator('[data-role=search]').waitFor()
    for (const [from, to, order] of [
      [0, 2, 'bcad'],
      [3, 0, 'dbca'],
    ]) {
      const { y } = await middleOf(rowAt(page, to))
      await page.mouse.move(await lift(page, from), y)
      await page.mouse.up()
      await holds(valueOf(order))
    }
    expect(await page.locator('[style*=translate][data-path]').count()).toBe(0)
  })

  test('Escape puts the row back', async () => {
    const { page, holds } = await openField({
      schema: words,
      value: [...'abc'],
    })
    const before = await rowAt(page, 0).boundingBox()
    await page.mouse.move(await lift(page, 0), (await gripAt(page, 2)).y)
    await page.keyboard.press('Escape')
    await page.mouse.up()
    expect(await rowAt(page, 0).boundingBox()).toEqual(before)
    await holds([...'abc'])
  })

  test('the page scrolls at its edge, as far as the end of the list', async () => {
    const value = Array.from({ length: 20 }, (_, index) => `row ${index}`)
    const { page, holds } = await openField(
      { schema: words, value },
      { viewport: { width: 800, height: 400 } },
    )
    await page.mouse.move(await lift(page, 0), 398)
    await page.waitForFunction(
      () => scrollY + innerHeight >= document.documentElement.scrollHeight - 1,
    )
    await page.mouse.up()
    await holds([...value.slice(1), value[0]])
  })

  test('a finger moves a row', async () => {
    const { page, holds } = await openField(
      { schema: words, value: [...'abc'], mode: 'config' },
      { hasTouch: true, viewport: { width: 360, height: 640 } },
    )
    await page.locator('[data-role=search]').waitFor()
    const session = await page.context().newCDPSession(page)
    const touch = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints })
    const [from, to] = [await gripAt(page, 0), await gripAt(page, 2)]
    await touch('touchStart', from)
    let nudges = 0
    await untilLifted(page, 0, () =>
      touch('touchMove', { ...to, y: to.y + (nudges++ % 2) }),
    )
    await touch('touchEnd')
    await holds([...'bca'])
  })

  test.each([
    ['a list', { schema: words, value: [...'ab'] }],
    ['cards', { schema: records, value: named('ab') }],
    [
      'a table',
      { schema: records, ui: { layout: 'table' }, value: named('ab') },
    ],
  ])('grips take no room in %s', async (_, props) => {
    const { page } = await openField(props)
    const boxes = () =>
      page
        .locator('input,button')
        .evaluateAll((all) =>
          all.map((one) => one.getBoundingClientRect().toJSON()),
        )
    const before = await boxes()
    await page
      .locator('[data-role=grip]')
      .evaluateAll((all) => all.forEach((grip) => grip.remove()))
    expect(await boxes()).toEqual(before)
  })
})
