import { settle } from '../../support/openForm'
import { byText, click, pickFiles } from './themes'

const string = (format) => ({ type: 'string', format })
const pair = (format) => ({ type: 'array', items: string(format) })
const box = (field) => field.querySelector('input,textarea')

const places = [
  { value: 'no', label: 'Norway', children: ['Oslo', 'Bergen'] },
  { value: 'pt', label: 'Portugal', children: ['Lisbon'] },
]

const typed = (schema, value, next) => ({
  schema,
  value,
  shows: `${value}`,
  read: (field) => box(field).value,
  async edit(field) {
    if (box(field).disabled || box(field).readOnly) return
    box(field).value = next
    box(field).dispatchEvent(new Event('input', { bubbles: true }))
    await settle()
  },
  edited: next,
})

const toggled = {
  schema: { type: 'boolean' },
  value: true,
  shows: true,
  read: (field) => box(field).checked,
  edit: (field) => click(byText(field, 'label', 'It')),
  edited: false,
}

const uploaded = (type) => ({
  schema: string(),
  ui: { additionProps: { upload: (file) => `stored/${file.name}` } },
  value: 'stored/old',
  shows: 'stored/old',
  read: (field) => /stored\/old/.exec(field.textContent)?.[0],
  edit: (field) => pickFiles(field, new File(['x'], 'new', { type })),
  edited: 'stored/new',
})

/** For each widget: a loaded value, how it shows, an edit, and the value after it. */
export function widgetCases(driver) {
  const moments = (schema, value, shows, texts, edited) => ({
    schema,
    value,
    shows,
    read: driver.moments,
    edit: (field) => driver.enterMoments(field, texts),
    edited,
  })
  return {
    text: typed(string(), 'Ada', 'Grace'),
    textarea: typed(string(), 'one\ntwo', 'three\nfour'),
    password: typed(string(), 'secret', 'hidden'),
    number: typed({ type: 'number' }, 1.5, 2.25),
    color: typed(string(), '#112233', '#445566'),
    range: {
      schema: { type: 'integer', maximum: 50, multipleOf: 5 },
      value: 20,
      shows: 20,
      read: driver.slid,
      edit: driver.slideUp,
      edited: 25,
    },
    rate: {
      schema: { type: 'integer' },
      value: 2,
      shows: 2,
      read: driver.rated,
      edit: (field) => driver.rate(field, 4),
      edited: 4,
    },
    checkbox: toggled,
    switch: toggled,
    select: {
      schema: { enum: ['S', 'M'] },
      value: 'S',
      shows: ['S'],
      read: driver.chosen,
      edit: (field) => driver.choose(field, 'M'),
      edited: 'M',
    },
    radio: {
      schema: { enum: ['S', 'M'] },
      value: 'S',
      shows: 'S',
      read: (field) =>
        field.querySelector(':checked').closest('label').textContent,
      edit: (field) => click(byText(field, 'label', 'M')),
      edited: 'M',
    },
    date: moments(
      string('date'),
      '2024-02-29',
      ['2024-02-29'],
      ['2025-01-31'],
      '2025-01-31',
    ),
    time: moments(
      string('iso-time'),
      '09:30:00',
      ['09:30'],
      ['17:45'],
      '17:45:00',
    ),
    datetime: moments(
      string('iso-date-time'),
      '2024-02-29T09:30:00',
      ['2024-02-29T09:30'],
      ['2025-01-31T17:45'],
      '2025-01-31T17:45:00',
    ),
    daterange: moments(
      pair('date'),
      ['2024-03-01', '2024-03-20'],
      ['2024-03-01', '2024-03-20'],
      ['2024-03-05', '2024-04-02'],
      ['2024-03-05', '2024-04-02'],
    ),
    timerange: moments(
      pair('iso-time'),
      ['09:00:00', '17:00:00'],
      ['09:00', '17:00'],
      ['10:15', '18:30'],
      ['10:15:00', '18:30:00'],
    ),
    datetimerange: moments(
      pair('iso-date-time'),
      ['2024-03-01T09:00:00', '2024-03-20T17:00:00'],
      ['2024-03-01T09:00', '2024-03-20T17:00'],
      ['2024-03-05T10:15', '2024-04-02T18:30'],
      ['2024-03-05T10:15:00', '2024-04-02T18:30:00'],
    ),
    file: uploaded('text/plain'),
    images: uploaded('image/png'),
    'tree-select': {
      schema: string(),
      ui: { options: places },
      value: 'Oslo',
      shows: 'Oslo',
      read: driver.chosenInTree,
      edit: (field) => driver.chooseInTree(field, 'Portugal'),
      edited: 'pt',
    },
    cascader: {
      schema: pair(),
      ui: { options: places },
      value: ['no', 'Oslo'],
      shows: 'Norway / Oslo',
      read: driver.cascaded,
      edit: (field) => driver.cascade(field, ['Portugal', 'Lisbon']),
      edited: ['pt', 'Lisbon'],
    },
  }
}
