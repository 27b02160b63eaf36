import { elementPlusTheme as theme } from 'vue3-json-schema-form/element-plus'
import { openForm } from '../../support/openForm'
import { elementPlusDriver as driver } from '../contract/drivers/elementPlus'

test.each([
  [
    'date',
    { disabledDate: (day) => day.getDay() === 0 },
    '2024-03-03',
    '2024-03-04',
  ],
  ['iso-time', { 'disabled-hours': () => [3] }, '03:00:00', '04:00:00'],
])(
  'a typed %s that the picker rules out is an error',
  async (format, additionProps, refused, taken) => {
    const form = await openForm({
      theme,
      schema: {
        type: 'object',
        properties: { it: { type: 'string', format } },
      },
      uiSchema: { properties: { it: { additionProps } } },
      value: {},
    })
    await driver.enterMoments(form.field('/it'), [refused])
    expect([form.value, form.errorsAt('/it').length]).toEqual([{}, 1])
    await driver.enterMoments(form.field('/it'), [taken])
    expect([form.value, form.errorsAt('/it')]).toEqual([{ it: taken }, []])
  },
)
