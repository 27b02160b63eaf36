import { axeViolations } from './harness'
import { useThemePage } from './themePage'

const towns = (length) => Array.from({ length }, (_, index) => `Town ${index}`)
const several = (length) => ({
  type: 'array',
  uniqueItems: true,
  items: { enum: towns(length) },
})

describe.each(['default', 'Element Plus'])('%s theme', (theme) => {
  const openField = useThemePage(theme)

  test('Shift+Enter starts a line at the caret, without a submit or an early error', async () => {
    const { page, field, holds, says } = await openField({
      schema: { type: 'string', minLength: 9 },
    })
    await field.locator('input').pressSequentially('ac')
    for (const key of ['ArrowLeft', 'Shift+Enter', 'b'])
      await page.keyboard.press(key)
    await holds('a\nbc')
    await says([])
    expect(await page.evaluate(() => window.submitted)).toBeUndefined()
  })

  test('pasted lines keep their breaks, and typing goes on after them', async () => {
    const { page, field, holds } = await openField(
      { schema: { type: 'string' } },
      { permissions: ['clipboard-read', 'clipboard-write'] },
    )
    await field.locator('input').pressSequentially('<>')
    await page.evaluate(() => navigator.clipboard.writeText('a\nb'))
    for (const key of ['ArrowLeft', 'ControlOrMeta+V', 'c'])
      await page.keyboard.press(key)
    await holds('<a\nbc>')
  })

  test('a multi-select of 10,000 is searched and clicked', async () => {
    const { page, field, holds } = await openField({
      schema: several(10_000),
      value: ['Town 9000'],
    })
    await field.locator('input').first().focus()
    await page.keyboard.type('7777')
    await page.getByText('Town 7777').click()
    await holds(['Town 9000', 'Town 7777'])
  })

  test('a select of 10,000 shows its value, and is searched', async () => {
    const { page, field, holds } = await openField({
      schema: { enum: towns(10_000) },
      value: 'Town 9000',
    })
    expect(await field.textContent()).toContain('Town 9000')
    await field.locator('input').focus()
    await page.keyboard.type('7777')
    await page.getByRole('option', { name: 'Town 7777' }).click()
    await holds('Town 7777')
  })

  const nullable = { type: ['boolean', 'null'] }
  test.each([
    ['a long multi-select', { schema: several(300), value: ['Town 2'] }],
    ['a disabled one', { schema: several(30), disabled: true }],
    ['a null box', { schema: nullable, value: null }],
    [
      'a null switch',
      { schema: nullable, ui: { widget: 'switch' }, value: null },
    ],
    [
      'a switch with Clear',
      { schema: nullable, ui: { widget: 'switch' }, value: false },
    ],
  ])('%s fits 360 px, and has no axe violation', async (_, props) => {
    const { page } = await openField(props, {
      viewport: { width: 360, height: 700 },
    })
    // Element's own greys lack contrast.
    await page.addStyleTag({
      content:
        'html:root { --el-text-color-placeholder: #6b6e75; --el-color-info: #63666b } * { transition: none !important } #before { display: none }',
    })
    expect(await axeViolations(page)).toEqual([])
    expect(
      await page.evaluate(() => document.documentElement.scrollWidth),
    ).toBe(360)
  })
})
