import { scenarios } from '../scenarios/load'
import { eventually } from './harness'
import { useFormPage } from './formPage'

const { openForm } = useFormPage()

const STEPS = {
  type: (form, step) => form.control(step.type).pressSequentially(step.text),
  fill: (form, step) => form.control(step.fill).fill(step.text),
  clear: (form, step) => form.control(step.clear).fill(''),
  blur: (form, step) => form.control(step.blur).blur(),
  async expect(
    form,
    { expect: { inputText = {}, textAt = {}, errorsAt, ...wanted } },
  ) {
    const { valid, errors } = await form.validate()
    if ('valid' in wanted) expect(valid).toBe(wanted.valid)
    if ('value' in wanted) expect(await form.value()).toEqual(wanted.value)
    if (errorsAt) expect(errors.map(({ path }) => path)).toEqual(errorsAt)
    for (const [path, text] of Object.entries(textAt))
      expect((await form.errorsAt(path)).join()).toContain(text)
    for (const [path, text] of Object.entries(inputText))
      expect(await form.control(path).inputValue()).toBe(text)
  },
}

test.each(scenarios.filter(({ timezone }) => timezone))(
  '$name',
  async ({ props, steps, timezone }) => {
    const form = await openForm(props, { timezoneId: timezone })
    for (const step of steps)
      await STEPS[Object.keys(step).find((verb) => verb in STEPS)](form, step)
  },
)

const field = (format) => ({
  type: 'object',
  properties: { at: { type: 'string', format } },
})

test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
  'a date does not shift in %s',
  async (timezoneId) => {
    const form = await openForm(
      { schema: field('date'), value: { at: '2024-03-01' } },
      { timezoneId },
    )
    expect(await form.control('/at').inputValue()).toBe('2024-03-01')
    await form.control('/at').press('1')
    await form.page.keyboard.type('2312025')
    expect(await form.value()).toEqual({ at: '2025-12-31' })
  },
)

test.each([
  ['2024-07-01T12:00', '2024-07-01T12:00:00+02:00'],
  ['2024-01-01T12:00', '2024-01-01T12:00:00+01:00'],
  ['2024-03-31T02:30', '2024-03-31T01:30:00Z'],
])('%s in Berlin is stored as %s', async (typed, at) => {
  const form = await openForm(
    { schema: field('date-time'), value: {} },
    { timezoneId: 'Europe/Berlin' },
  )
  await form.control('/at').fill(typed)
  expect(await form.value()).toEqual({ at })
})

test('half a date is an error, and leaves no stale date behind', async () => {
  const form = await openForm({
    schema: field('date'),
    value: { at: '2024-03-01' },
  })
  await form.control('/at').press('Backspace')
  await form.control('/at').blur()
  await eventually(async () =>
    expect(await form.errorsAt('/at')).toEqual(['This is not complete']),
  )
  expect([await form.value(), (await form.validate()).valid]).toEqual([
    {},
    false,
  ])
})
