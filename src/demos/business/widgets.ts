import type { Demo } from '../demo'
import { schema } from './widgets-schema'
import { code } from './widgets.code'

const places = [
  {
    value: 'europe',
    label: 'Europe',
    children: [
      { value: 'lisbon', label: 'Lisbon' },
      { value: 'oslo', label: 'Oslo' },
    ],
  },
  {
    value: 'asia',
    label: 'Asia',
    children: [
      { value: 'osaka', label: 'Osaka' },
      { value: 'seoul', label: 'Seoul' },
    ],
  },
]

export const widgets: Demo = {
  id: 'widgets',
  title: 'Widget gallery',
  summary:
    'All 21 widgets. Images become data URLs; the file goes through a simulated upload.',
  code,
  schema,
  uiSchema: {
    groups: [
      {
        name: 'text',
        title: 'Text and numbers',
        cols: 2,
        fields: [
          'text',
          'password',
          'textarea',
          'number',
          'color',
          'range',
          'rate',
        ],
      },
      {
        name: 'choices',
        title: 'Choices',
        cols: 2,
        fields: [
          'checkbox',
          'switch',
          'select',
          'radio',
          'treeSelect',
          'cascader',
        ],
      },
      {
        name: 'dates',
        title: 'Dates and times',
        cols: 2,
        fields: [
          'date',
          'time',
          'datetime',
          'daterange',
          'timerange',
          'datetimerange',
        ],
      },
      { name: 'files', title: 'Files', fields: ['file', 'images'] },
    ],
    properties: {
      text: { widget: 'text' },
      password: { widget: 'password' },
      textarea: { widget: 'textarea', span: 2 },
      number: { widget: 'number' },
      range: { widget: 'range' },
      rate: { widget: 'rate' },
      color: { widget: 'color' },
      checkbox: { widget: 'checkbox' },
      switch: { widget: 'switch' },
      select: {
        widget: 'select',
        options: [
          { label: 'Fruit', options: ['Apple', 'Pear'] },
          { label: 'Vegetables', options: ['Carrot', 'Leek'] },
        ],
      },
      radio: {
        widget: 'radio',
        options: ['S', 'M', 'L', { value: 'XL', label: 'XL', disabled: true }],
        additionProps: { variant: 'button' },
      },
      treeSelect: { widget: 'tree-select', options: places },
      cascader: { widget: 'cascader', options: places },
      date: { widget: 'date' },
      time: { widget: 'time' },
      datetime: { widget: 'datetime', span: 2 },
      daterange: { widget: 'daterange', span: 2 },
      timerange: { widget: 'timerange', span: 2 },
      datetimerange: { widget: 'datetimerange', span: 2 },
      file: {
        widget: 'file',
        help: 'PDF or text, up to 1 MB.',
        additionProps: { accept: '.pdf,.txt', maxSize: 1048576 },
      },
      images: {
        widget: 'images',
        help: 'Up to four, of 500 kB each.',
        additionProps: { accept: 'image/*', maxSize: 512000 },
      },
    },
  },
  value: { range: 40, rate: 4, color: '#2f5bd8', switch: true, radio: 'M' },
}
