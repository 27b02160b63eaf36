import { parseMoment } from '../../../lib/themes/kit/dates/parseMoment'
import { writeMoment } from '../../../lib/themes/vuetify/widgets/notation'
import { settle } from '../../support/openForm'
import { byText, click } from '../contract/themes'
import { openField } from './open'
import { standInForBrowser } from './plugin'

const string = (format) => ({ type: 'string', format })
const date = string('date')
const menu = () => document.querySelector('.v-menu')
const openMenu = (form) => click(form.all('/it', '[aria-haspopup=dialog]')[0])

async function enter(form, text, index) {
  await form.fill('/it', text, index)
  await form.blur('/it', index)
  await settle()
}

describe('Vuetify theme’s dates', () => {
  standInForBrowser()

  test.each('en en-GB de fr nl sv hu cs ja ko zh ar fa th'.split(' '))(
    'what is shown in %s reads back as the same moment',
    (locale) => {
      for (const text of ['0001-02-03T00:05', '2024-12-31T12:00:09'])
        expect(
          parseMoment(
            'datetime',
            writeMoment('datetime', text, locale),
            locale,
          ),
        ).toBe(text)
    },
  )

  test.each([
    ['en', '3/5/2024', '03/05/2024'],
    ['de', '5.3.2024', '05.03.2024'],
    ['de', '2024-03-05', '05.03.2024'],
  ])('in %s, %s is 5 March and is shown as %s', async (locale, text, shown) => {
    const form = await openField({ schema: date, locale })
    await enter(form, text)
    expect(form.value).toEqual({ it: '2024-03-05' })
    expect(form.control('/it').value).toBe(shown)
  })

  test.each(['2024-02-31', '3/5/24', 'soon'])(
    '%s stays in the box as an error',
    async (text) => {
      const form = await openField({ schema: date, value: '2024-01-01' })
      await enter(form, text)
      expect(form.value).toEqual({})
      expect(form.control('/it').value).toBe(text)
      expect(await form.problems()).toEqual(['/it: Enter a valid date'])
      await enter(form, '')
      expect(await form.problems()).toEqual([])
    },
  )

  test('a value from outside, or a reset, replaces unreadable text', async () => {
    const form = await openField({ schema: date })
    await enter(form, 'soon')
    form.context.resetForm()
    await settle()
    expect(form.control('/it').value).toBe('')
    await enter(form, 'soon')
    await form.setProps({ value: { it: '2024-03-05' } })
    expect(form.control('/it').value).toBe('03/05/2024')
    expect(await form.problems()).toEqual([])
  })

  test('a submit takes text that is still being typed', async () => {
    const onSubmit = jest.fn()
    const form = await openField({
      schema: date,
      value: '2024-01-01',
      onSubmit,
    })
    await form.fill('/it', '3/5/20')
    await form.submit()
    expect(onSubmit).not.toHaveBeenCalled()
    await form.fill('/it', '3/5/2024')
    await form.submit()
    expect(onSubmit.mock.calls).toEqual([[{ it: '2024-03-05' }]])
  })

  test('a time keeps its zone through half-typed text', async () => {
    const form = await openField({
      schema: string('time'),
      value: '09:30:00+05:30',
    })
    await form.type('/it', '10:45 pm')
    expect(form.control('/it').value).toBe('10:45 pm')
    await form.blur('/it')
    expect(form.value.it).toBe('22:45:00+05:30')
  })

  test('an unreadable end of a range leaves the other end alone', async () => {
    const form = await openField({
      schema: { type: 'array', items: date },
      ui: { widget: 'daterange' },
      value: ['2024-03-01', '2024-03-20'],
    })
    await enter(form, 'later', 1)
    expect(form.all('/it', 'input').map(({ value }) => value)).toEqual([
      '03/01/2024',
      'later',
    ])
    expect(form.errorsAt('/it')).toEqual(['Enter a valid date'])
    await enter(form, '3/25/2024', 1)
    expect(form.value.it).toEqual(['2024-03-01', '2024-03-25'])
  })

  test.each([
    ['date-time', '2024-03-05T09:30:15.250+05:30'],
    ['time', '21:30:15.5Z'],
    ['time', '00:00:00Z'],
    ['date', '0001-01-01'],
  ])('a look at the %s %s rewrites nothing', async (format, value) => {
    const form = await openField({ schema: string(format), value })
    await form.blur('/it')
    await openMenu(form)
    expect(menu()).not.toBeNull()
    await openMenu(form)
    await enter(form, `${form.control('/it').value} `)
    expect(form.changes).toEqual([])
  })

  test('the calendar mounts when it opens, and a day keeps the time', async () => {
    const form = await openField({
      schema: string('iso-date-time'),
      value: '2024-03-05T09:30:00',
    })
    expect(menu()).toBeNull()
    await openMenu(form)
    await click(byText(menu(), 'button', '12'))
    expect(form.value.it).toBe('2024-03-12T09:30:00')
    expect(menu().querySelector('.v-time-picker')).not.toBeNull()
    expect(menu().contains(document.activeElement)).toBe(true)
  })

  test('a read-only box opens no menu', async () => {
    const form = await openField({ schema: date, readonly: true })
    await click(form.control('/it'))
    expect(menu()).toBeNull()
  })
})
