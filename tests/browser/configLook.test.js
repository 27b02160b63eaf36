import { axeViolations, eventually } from './harness'
import { useThemePage } from './themePage'

const text = { type: 'string' }
const object = (properties, rest) => ({ type: 'object', properties, ...rest })
const options = object(
  Object.fromEntries(
    Array.from({ length: 40 }, (_, index) => [`option${index}`, text]),
  ),
)
const service = object({
  name: {
    ...text,
    description: `See [the guide](https://example.org). ${'More words. '.repeat(20)}`,
  },
  port: {
    type: ['integer', 'string'],
    minimum: 1,
    description: 'Where it listens',
  },
  debug: { type: 'boolean' },
  level: { enum: ['low', 'high'] },
  hosts: { type: 'array', items: text },
  env: { type: 'object', additionalProperties: text },
  limits: object({ memory: text }),
})
const LONG_KEY = 'A_RATHER_LONG_VARIABLE_NAME'
const value = {
  name: 'web',
  port: 0,
  debug: true,
  level: 'low',
  hosts: ['a', 'b'],
  env: { [LONG_KEY]: 'on' },
  limits: {},
}
const PHONE = { viewport: { width: 360, height: 800 } }

/** An open popup covers parts of the controls below it, which axe takes for small targets. */
const violationsBesidePopup = async (page) =>
  (await axeViolations(page)).filter(
    (line) => !line.includes('partially obscured'),
  )

const activeOption = (box) =>
  box.evaluate((input) =>
    document
      .getElementById(input.getAttribute('aria-activedescendant'))
      ?.innerText.trim(),
  )

describe.each(['default', 'Element Plus'])('%s theme', (theme) => {
  const openField = useThemePage(theme)

  async function openConfig(props, context) {
    const form = await openField({ mode: 'config', ...props }, context)
    const { page } = form
    await page.locator('[data-role=search]').waitFor()
    return {
      ...form,
      at: (path) => page.locator(`[data-path="/it${path}"]`),
      hasFocus: (selector) =>
        page.waitForFunction(
          (css) => document.activeElement.matches(css),
          selector,
        ),
    }
  }

  test('the picker works by keyboard, and never submits', async () => {
    const { page, field, holds, hasFocus } = await openConfig({
      schema: options,
      value: {},
    })
    const box = page.locator('[data-role=field-search]')
    await field.locator('[data-action=add-field]').press('Enter')
    await hasFocus('[role=combobox]')
    for (const [key, active] of [
      ['ArrowDown', 'option1'],
      ['End', 'Show more'],
      ['Enter', 'option30'],
      ['Home', 'option0'],
      ['ArrowUp', 'option39'],
    ]) {
      await page.keyboard.press(key)
      expect(await activeOption(box)).toBe(active)
    }
    await page.keyboard.type('zzz')
    await page.keyboard.press('Enter')
    expect(await box.getAttribute('aria-expanded')).toBe('false')
    await page.keyboard.press('Escape')
    await hasFocus('[data-action=add-field]')

    await page.keyboard.press('Enter')
    await hasFocus('[role=combobox]')
    await page.keyboard.type('option17')
    await page.keyboard.press('Enter')
    await holds({ option17: '' })
    await hasFocus('[data-path="/it/option17"] input')
    expect(await page.evaluate(() => window.submitted)).toBeUndefined()
  })

  test('the picker closes on its own button, and on a click elsewhere', async () => {
    const { page, field } = await openConfig({ schema: options, value: {} })
    const box = page.locator('[data-role=field-search]')
    const button = field.locator('[data-action=add-field]')
    for (const closer of [button, page.locator('[data-role=search]')]) {
      await button.click()
      await box.waitFor()
      await closer.click()
      await box.waitFor({ state: 'detached' })
    }
  })

  test('search works by keyboard, and Home stays with the text', async () => {
    const { page, hasFocus } = await openConfig({ schema: service, value })
    const box = page.locator('[data-role=search]')
    await box.press('Enter')
    await box.pressSequentially('emory')
    for (const key of ['Home', 'm']) await page.keyboard.press(key)
    expect(await box.inputValue()).toBe('memory')
    expect(await activeOption(box)).toContain('memory')
    await page.keyboard.press('Enter')
    await hasFocus('[data-path="/it/limits/memory"] input')
    expect(await page.locator('[data-role=search-result]').count()).toBe(0)
    expect(await page.evaluate(() => window.submitted)).toBeUndefined()
  })

  test('each value takes one line where there is room', async () => {
    const { at } = await openConfig(
      { schema: service, value },
      { viewport: { width: 1000, height: 800 } },
    )
    await at('/name').locator('a').waitFor()
    for (const path of [
      '/name',
      '/port',
      '/debug',
      '/level',
      '/hosts/0',
      `/env/${LONG_KEY}`,
      '/limits',
    ])
      expect((await at(path).boundingBox()).height).toBeLessThanOrEqual(40)
  })

  test('on a phone, keys are whole and deep controls keep most of the width', async () => {
    let [schema, deep] = [service, value]
    for (let depth = 0; depth < 6; depth++)
      [schema, deep] = [object({ a: schema }), { a: deep }]
    const { page, at } = await openConfig({ schema, value: deep }, PHONE)
    const name = at(`${'/a'.repeat(6)}/name`).locator('input')
    expect((await name.boundingBox()).width).toBeGreaterThan(180)
    const overflowOf = (selector) =>
      page
        .locator(selector)
        .evaluate((box) => box.scrollWidth - box.clientWidth)
    expect(await overflowOf('[data-role=key]')).toBe(0)
    expect(await overflowOf('html')).toBe(0)
  })

  test.each([
    ['config mode', {}, undefined],
    ['config mode on a phone, right to left', { locale: 'ar' }, PHONE],
    [
      'a plain form',
      {
        mode: 'form',
        fields: 'set',
        search: true,
        collapsible: true,
        rawEdit: true,
        markdown: true,
      },
      undefined,
    ],
  ])('axe finds nothing in %s', async (_, props, context) => {
    const { page, at } = await openConfig(
      { schema: service, value, errorSummary: true, ...props },
      context,
    )
    await at('/hosts').locator('[data-action=toggle]').click()
    await at('/env').locator('[data-action=raw]').first().click()
    await page.locator('[type=submit]').press('Enter')
    await page.locator('[data-role=error-summary]').waitFor()
    await eventually(
      async () => expect(await axeViolations(page)).toEqual([]),
      5000,
    )
    await at('/limits').locator('[data-action=add-field]').click()
    await page.locator('[data-role=field-choice]').waitFor()
    expect(await violationsBesidePopup(page)).toEqual([])
    await page.fill('[data-role=search]', 'e')
    expect(await violationsBesidePopup(page)).toEqual([])
  })
})
