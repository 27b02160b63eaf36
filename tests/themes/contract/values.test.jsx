import { settle } from '../../support/openForm'
import { byText, click, describeThemes } from './themes'

const ODD_OPTIONS = [
  { label: 'Zero', value: 0 },
  { label: 'Text zero', value: '0' },
  { label: 'Off', value: false },
  { label: 'Nothing', value: null },
  { label: 'Blank', value: '' },
  { label: 'Object', value: { id: 1, tags: ['a'] } },
]
const oddValues = ODD_OPTIONS.map(({ value }) => value)
const tree = [{ value: 'no', label: 'Norway', children: ['Oslo'] }]

describeThemes(({ driver, openField }) => {
  test('a select stores and shows options that are not strings', async () => {
    const form = await openField({
      schema: { enum: oddValues },
      ui: { widget: 'select', options: ODD_OPTIONS },
    })
    for (const { label, value } of ODD_OPTIONS) {
      await driver.choose(form.field('/it'), label)
      expect(form.value).toEqual({ it: value })
      expect(driver.chosen(form.field('/it'))).toEqual([label])
    }
  })

  test.each(['plain', 'bordered', 'button'])(
    '%s radios store options that are not strings',
    async (variant) => {
      const form = await openField({
        schema: { enum: oddValues },
        ui: {
          widget: 'radio',
          options: ODD_OPTIONS,
          additionProps: { variant },
        },
      })
      for (const { label, value } of ODD_OPTIONS) {
        const choice = byText(form.field('/it'), 'label', label)
        await click(choice)
        expect(form.value).toEqual({ it: value })
        expect(form.all('/it', ':checked')).toEqual([
          choice.querySelector('input'),
        ])
      }
    },
  )

  test.each(['select', 'checkbox'])(
    'a %s of several keeps the order of picking',
    async (widget) => {
      const form = await openField({
        schema: {
          type: 'array',
          uniqueItems: true,
          items: { enum: [0, 1, 2] },
        },
        ui: { widget },
        value: [2],
      })
      const toggle = (label) =>
        widget === 'select'
          ? driver.choose(form.field('/it'), label)
          : click(byText(form.field('/it'), 'label', label))
      await toggle('0')
      expect(form.value.it).toEqual([2, 0])
      await toggle('2')
      expect(form.value.it).toEqual([0])
    },
  )

  test('a disabled option cannot be chosen, and an optional radio can be cleared', async () => {
    const options = ['S', { value: 'M', label: 'M', disabled: true }]
    const form = await openField({
      schema: { type: 'string' },
      ui: { widget: 'radio', options },
      value: 'S',
    })
    await click(byText(form.field('/it'), 'label', 'M'))
    expect(form.changes).toEqual([])
    await click(byText(form.field('/it'), 'button', 'Clear'))
    expect(form.value).toEqual({})
  })

  test('options from a function offer another try after a failure', async () => {
    const options = jest
      .fn()
      .mockRejectedValueOnce(new Error('down'))
      .mockResolvedValue(['Oslo'])
    const form = await openField({
      schema: { type: 'string' },
      ui: { widget: 'select', options },
    })
    await click(byText(form.field('/it'), 'button', 'Try again'))
    await driver.choose(form.field('/it'), 'Oslo')
    expect(form.value).toEqual({ it: 'Oslo' })
    expect(options).toHaveBeenCalledTimes(2)
  })

  test.each([
    ['select', { enum: ['S'] }, 'XXL', 'XXL'],
    ['radio', { enum: ['S'] }, 'XXL', 'XXL'],
    ['tree-select', { type: 'string' }, 'Atlantis', 'Atlantis'],
    ['cascader', { type: 'string' }, 'Atlantis', 'Atlantis'],
    ['range', { type: 'number', maximum: 10 }, 250, '250'],
    ['rate', { type: 'number' }, 7.5, '7.5'],
    ['switch', { type: 'boolean' }, 'maybe', 'maybe'],
    ['number', { type: 'integer', minimum: 5 }, 1.25, '1.25'],
    ['color', { type: 'string' }, 'sort of red', 'sort of red'],
    ['date', { type: 'string' }, 'next week', 'next week'],
    ['timerange', { type: 'array' }, ['22:00:00', '06:00:00'], '06:00'],
    ['daterange', { type: 'array' }, ['2024-03-01'], '2024-03-01'],
  ])(
    '%s keeps and shows a loaded value that it would not give',
    async (widget, schema, value, shown) => {
      const options = /tree|cascader/.test(widget) ? tree : undefined
      const form = await openField({ schema, ui: { widget, options }, value })
      const inputs = /.range/.test(widget)
        ? driver.moments(form.field('/it'))
        : form.all('/it', 'input').map((input) => input.value)
      expect([form.textAt('/it'), ...inputs].join(' ')).toContain(shown)
      expect(form.changes).toEqual([])
      expect(form.value).toEqual({ it: value })
    },
  )

  test('a number keeps its text as typed', async () => {
    const form = await openField({ schema: { type: 'number' } })
    await form.type('/it', '-1.50')
    expect(form.control('/it').value).toBe('-1.50')
    expect(form.value).toEqual({ it: -1.5 })
  })

  test('a composition is reported once it ends, and survives a redraw', async () => {
    const form = await openField({ schema: { type: 'string' } })
    const input = form.control('/it')
    input.dispatchEvent(new CompositionEvent('compositionstart'))
    await form.fill('/it', 'ni')
    await form.setProps({ extraErrors: { '/it': 'Refused' } })
    expect(input.value).toBe('ni')
    expect(form.changes).toEqual([])
    input.value = '你'
    input.dispatchEvent(new CompositionEvent('compositionend'))
    await settle()
    expect(form.changes).toEqual([{ it: '你' }])
  })

  test('autofill that fires only change reaches the value', async () => {
    const form = await openField({ schema: { type: 'string' } })
    expect(form.control('/it').getAttribute('autocomplete')).not.toBe('off')
    form.control('/it').value = 'Ada'
    form.control('/it').dispatchEvent(new Event('change'))
    await settle()
    expect(form.changes).toEqual([{ it: 'Ada' }])
  })

  test('a password can be shown, and additionProps reach the control', async () => {
    const additionProps = { autocomplete: 'new-password' }
    const form = await openField({
      schema: { type: 'string' },
      ui: { widget: 'password', additionProps },
    })
    expect(form.control('/it').type).toBe('password')
    expect(form.control('/it').getAttribute('autocomplete')).toBe(
      'new-password',
    )
    await click(form.all('/it', '[aria-label="Show password"]')[0])
    expect(form.control('/it').type).toBe('text')
  })
})
