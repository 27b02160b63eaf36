import type { Demo } from '../demo'
import { code } from './order.code'

export const order: Demo = {
  id: 'order',
  title: 'Order',
  summary:
    'Line items in a table, cities that follow the country, and a date range that is sent as two keys.',
  submitLabel: 'Place order',
  code,
  schema: {
    type: 'object',
    required: ['customer', 'country', 'city', 'delivery', 'lines'],
    properties: {
      customer: { type: 'string', title: 'Customer' },
      reference: { type: 'string', title: 'Reference' },
      country: { title: 'Country', enum: ['France', 'Germany', 'Spain'] },
      city: { type: 'string', title: 'City' },
      delivery: {
        type: 'array',
        title: 'Delivery window',
        minItems: 2,
        maxItems: 2,
        items: { type: 'string', format: 'date' },
      },
      lines: {
        type: 'array',
        title: 'Line items',
        minItems: 1,
        items: {
          type: 'object',
          title: 'Line',
          required: ['product', 'quantity', 'price'],
          properties: {
            product: {
              title: 'Product',
              enum: ['Desk', 'Chair', 'Lamp', 'Shelf'],
            },
            quantity: {
              type: 'integer',
              title: 'Quantity',
              minimum: 1,
              default: 1,
            },
            price: {
              type: 'number',
              title: 'Price (€)',
              minimum: 0,
              multipleOf: 0.01,
            },
          },
        },
      },
    },
  },
  uiSchema: {
    cols: 2,
    properties: {
      city: { widget: 'select' },
      delivery: { widget: 'daterange', span: 2 },
      lines: { layout: 'table', span: 2 },
    },
  },
  value: {
    country: 'France',
    lines: [
      { product: 'Desk', quantity: 2, price: 349 },
      { product: 'Lamp', quantity: 4, price: 19.99 },
    ],
  },
}
