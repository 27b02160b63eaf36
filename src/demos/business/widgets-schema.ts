import type { JsonSchema } from 'vue3-json-schema-form'

const text = (title: string, format?: string) =>
  ({ type: 'string', title, format }) as const

const range = (title: string, format: string) =>
  ({
    type: 'array',
    title,
    minItems: 2,
    maxItems: 2,
    items: { type: 'string', format },
  }) as const

export const schema: JsonSchema = {
  type: 'object',
  required: ['text', 'select'],
  properties: {
    text: text('Text'),
    password: text('Password'),
    textarea: text('Textarea'),
    number: { type: 'number', title: 'Number' },
    range: { type: 'integer', title: 'Range', minimum: 0, maximum: 100 },
    rate: { type: 'integer', title: 'Rate', minimum: 1, maximum: 5 },
    color: text('Color'),
    checkbox: { type: 'boolean', title: 'Checkbox' },
    switch: { type: 'boolean', title: 'Switch' },
    select: text('Select'),
    radio: text('Radio'),
    treeSelect: text('Tree select'),
    cascader: { type: 'array', title: 'Cascader', items: { type: 'string' } },
    date: text('Date', 'date'),
    time: text('Time', 'time'),
    datetime: text('Date and time', 'date-time'),
    daterange: range('Date range', 'date'),
    timerange: range('Time range', 'time'),
    datetimerange: range('Date and time range', 'date-time'),
    file: text('File'),
    images: {
      type: 'array',
      title: 'Images',
      maxItems: 4,
      items: { type: 'string' },
    },
  },
}
