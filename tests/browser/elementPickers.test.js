import { useThemePage } from './themePage'

const openField = useThemePage('Element Plus')
const FORMATS = { date: 'date', time: 'iso-time', datetime: 'iso-date-time' }

async function open(widget, value, { additionProps, ...props } = {}) {
  const item = { type: 'string', format: FORMATS[widget.replace('range', '')] }
  const form = await openField(
    {
      schema: widget.endsWith('range') ? { type: 'array', items: item } : item,
      ui: { widget, additionProps },
      value,
      ...props,
    },
    { timezoneId: 'Europe/Berlin' },
  )
  const { page, field } = form
  return {
    ...form,
    popup: page.locator('.el-popper[aria-hidden=false]'),
    leave: () => page.getByRole('heading', { level: 1 }).click(),
    async type(...texts) {
      for (const [index, text] of texts.entries()) {
        if (text === undefined) continue
        await field.locator('input').nth(index).focus()
        await page.keyboard.press('ControlOrMeta+A')
        await (text ? page.keyboard.type(text) : page.keyboard.press('Delete'))
      }
    },
  }
}

const DATE = 'Enter a valid date'
const TIME = 'Enter a valid time'
const BOTH = 'Enter a valid date and time'

describe.each(['Enter', 'a click outside'])('ended by %s', (way) => {
  const end = (form) =>
    way === 'Enter' ? form.page.keyboard.press('Enter') : form.leave()

  test.each([
    ['date', ['05.03.2024'], '2024-03-05', ['2024-03-05']],
    ['date', ['31.12.2024'], '2024-12-31', ['2024-12-31']],
    ['date', ['0001-01-01'], '0001-01-01', ['0001-01-01']],
    ['time', ['9:30'], '09:30:00', ['09:30:00']],
    [
      'datetime',
      ['05.03.2024 9:30'],
      '2024-03-05T09:30:00',
      ['2024-03-05 09:30:00'],
    ],
    [
      'daterange',
      ['06.04.2024', '05.03.2024'],
      ['2024-03-05', '2024-04-06'],
      ['2024-03-05', '2024-04-06'],
    ],
    [
      'timerange',
      ['9:30', '17:00'],
      ['09:30:00', '17:00:00'],
      ['09:30:00', '17:00:00'],
    ],
    [
      'datetimerange',
      ['5.3.2024 9:30', '6.4.2024 17:00'],
      ['2024-03-05T09:30:00', '2024-04-06T17:00:00'],
      ['2024-03-05 09:30:00', '2024-04-06 17:00:00'],
    ],
  ])('a German %s reads %j', async (widget, typed, value, shown) => {
    const form = await open(widget, undefined, { locale: 'de' })
    await form.type(...typed)
    await end(form)
    await form.holds(value)
    await form.shows(shown)
    await form.popup.waitFor({ state: 'detached' })
  })

  test.each([
    ['date', '2024-01-01', ['2024-02-31'], DATE, ['2024-02-29'], '2024-02-29'],
    ['time', '08:00:00', ['25:61:00'], TIME, ['09:30'], '09:30:00'],
    [
      'datetime',
      undefined,
      ['2024-02-31 09:30:00'],
      BOTH,
      ['2024-02-29 09:30'],
      '2024-02-29T09:30:00',
    ],
    [
      'daterange',
      ['2024-01-01', '2024-01-02'],
      ['2024-02-01', '2024-02-31'],
      DATE,
      [undefined, '2024-02-29'],
      ['2024-02-01', '2024-02-29'],
    ],
    [
      'timerange',
      undefined,
      ['soon', '17:00:00'],
      TIME,
      ['9:00'],
      ['09:00:00', '17:00:00'],
    ],
  ])(
    'an impossible %s stays in its box as an error, until it is mended',
    async (widget, loaded, typed, error, mended, value) => {
      const form = await open(widget, loaded)
      await form.type(...typed)
      await end(form)
      await form.leave()
      await form.says([error])
      await form.holds(undefined)
      await form.field.locator('input').first().click()
      await form.popup.waitFor()
      await form.shows(typed)
      await form.type(...mended)
      await end(form)
      await form.holds(value)
      await form.says([])
    },
  )
})

test('unreadable text gives way to wiping, picking and a value from the app', async () => {
  const form = await open('date')
  const spoil = async () => {
    await form.type('soon')
    await form.leave()
    await form.says([DATE])
  }
  await spoil()
  await form.type('')
  await form.leave()
  await form.says([])
  await spoil()
  await form.page.evaluate(() =>
    window.form().setFormData({ it: '2024-05-17' }),
  )
  await form.shows(['2024-05-17'])
  await form.type('2024-05-99')
  await form.popup
    .locator('td.available')
    .getByText('20', { exact: true })
    .click()
  await form.says([])
  await form.holds(expect.stringMatching(/-20$/))
  await form.shows([expect.stringMatching(/-20$/)])
})

test('half a range stays in view as an error', async () => {
  const form = await open('daterange')
  await form.type('2024-03-05')
  await form.leave()
  await form.says(['This is not complete'])
  await form.shows(['2024-03-05', ''])
  await form.type(undefined, '2024-03-09')
  await form.leave()
  await form.holds(['2024-03-05', '2024-03-09'])
})

test.each([
  ['date', '0001-01-01', ['0001-01-01']],
  ['date', '1970-01-01', ['1970-01-01']],
  ['datetime', '0001-01-01T00:00:00', ['0001-01-01 00:00:00']],
  ['daterange', ['0001-01-01', '9999-12-31'], ['0001-01-01', '9999-12-31']],
])(
  'a loaded %s shows %j, and keeps it through a visit',
  async (widget, value, shown) => {
    const form = await open(widget, value)
    await form.field.locator('input').first().click()
    await form.popup.waitFor()
    await form.leave()
    await form.shows(shown)
    await form.holds(value)
  },
)

test('a day picked in the year 0001 stays in that year', async () => {
  const form = await open('date', '0001-01-01')
  await form.field.locator('input').click()
  await form.popup
    .locator('td.available')
    .getByText('15', { exact: true })
    .click()
  await form.holds('0001-01-15')
})

test('the app’s format orders day and month', async () => {
  const form = await open('date', undefined, {
    additionProps: { format: 'DD/MM/YYYY' },
  })
  await form.type('5/3/2024')
  await form.leave()
  await form.holds('2024-03-05')
  await form.shows(['05/03/2024'])
})

test('the boxes in a date-time’s popup take no typing', async () => {
  const form = await open('datetime', '2024-02-01T09:30:00')
  await form.field.locator('input').click()
  await form.page.locator('.el-popper input[readonly]').first().click()
  await form.page.keyboard.press('ControlOrMeta+A')
  await form.page.keyboard.type('2024-02-31')
  await form.leave()
  await form.holds('2024-02-01T09:30:00')
})
