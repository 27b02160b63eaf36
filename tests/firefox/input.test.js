import { useFormPage } from './formPage'

const openField = useFormPage()
const string = (format) => ({ type: 'string', format })

describe('dates and times', () => {
  const moments = [
    ['date', 'date', '2024-05-17', '2024-11-17'],
    ['time', 'iso-time', '09:30:00', '11:30:00'],
    ['time', 'iso-time', '09:30:15', '11:30:15'],
    ['datetime', 'date-time', '2024-05-17T09:30:00Z', '2024-11-17T09:30:00Z'],
  ]

  test.each(moments)(
    'Backspace in the first part of a %s (%s, %s) keeps the other parts',
    async (_, format, loaded, edited) => {
      const { page, press, holds } = await openField(string(format), loaded)
      await page.focus('input')
      await press('Backspace')
      await holds(undefined)
      await press('1', '1')
      await holds(edited)
    },
  )

  test.each(moments)(
    'so it does at the end of a %s range (%s, %s)',
    async (widget, format, loaded, edited) => {
      const { page, press, holds } = await openField(
        { type: 'array', items: string(format) },
        [loaded, loaded],
        { widget: `${widget}range` },
      )
      await page.focus('input[name$="/1"]')
      await press('Backspace')
      await holds(undefined)
      await press('1', '1')
      await holds([loaded, edited])
    },
  )

  test('half a date that was left is an error, and can be finished later', async () => {
    const { page, press, holds, problems } = await openField(
      string('date'),
      '2024-05-17',
    )
    await page.focus('input')
    await press('Backspace')
    await page.focus('#before')
    expect(await problems()).toEqual(['This is not complete'])
    await press('Tab', '1', '1')
    await holds('2024-11-17')
    expect(await problems()).toEqual([])
  })

  test.each([undefined, '2001-01-01'])(
    'a date is typed over %s',
    async (loaded) => {
      const { page, holds } = await openField(string('date'), loaded)
      await page.focus('input')
      await page.keyboard.type('05172024')
      await holds('2024-05-17')
    },
  )
})

describe('typing', () => {
  test('text goes in at the caret', async () => {
    const { page, press, holds } = await openField(string())
    await page.type('input', 'Aa')
    await press('ArrowLeft', 'd', 'd', 'Backspace')
    await holds('Ada')
  })

  test('a number keeps its text as typed', async () => {
    const { page, holds } = await openField({ type: 'number' })
    await page.type('input', '-1.50')
    await holds(-1.5)
    expect(await page.$eval('input', ({ value }) => value)).toBe('-1.50')
  })

  test('Shift+Enter breaks the line at the caret', async () => {
    const { page, press, holds } = await openField(string())
    await page.type('input', 'ac')
    await press('ArrowLeft')
    await page.keyboard.down('Shift')
    await press('Enter')
    await page.keyboard.up('Shift')
    await press('b')
    await holds('a\nbc')
  })
})

describe('selects', () => {
  const towns = Array.from({ length: 30 }, (_, index) => `Town ${index}`)

  test('the keyboard chooses and clears', async () => {
    const { page, press, holds } = await openField({ enum: ['S', 'M'] })
    await page.focus('select')
    await press('ArrowDown', 'ArrowDown')
    await holds('M')
    await press('Home')
    await holds(undefined)
  })

  test('a long one is searched', async () => {
    const { page, press, holds } = await openField({
      enum: [...towns, 'Évora'],
    })
    await page.type('[type=search]', 'evo')
    await press('Enter', 'ArrowDown')
    await holds('Évora')
  })

  test('a click in a long multi-select adds to the earlier choices', async () => {
    const { page, holds } = await openField(
      { type: 'array', uniqueItems: true, items: { enum: towns } },
      ['Town 9'],
    )
    await page.click('label:nth-of-type(3)')
    await holds(['Town 9', 'Town 2'])
  })
})
