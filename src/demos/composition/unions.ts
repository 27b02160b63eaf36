import type { Demo } from '../demo'

export const unions: Demo = {
  id: 'unions',
  title: 'Unions',
  summary:
    'oneOf with a discriminator, and anyOf. Switch the payment method and back: nothing typed is lost.',
  schema: {
    type: 'object',
    required: ['payment'],
    properties: {
      payment: {
        title: 'Payment',
        oneOf: [
          { $ref: '#/definitions/card' },
          { $ref: '#/definitions/transfer' },
          { $ref: '#/definitions/invoice' },
        ],
        discriminator: {
          propertyName: 'method',
          mapping: {
            card: '#/definitions/card',
            transfer: '#/definitions/transfer',
            invoice: '#/definitions/invoice',
          },
        },
      },
      receipt: {
        title: 'Send the receipt',
        anyOf: [
          { type: 'string', title: 'To one address', format: 'email' },
          {
            type: 'array',
            title: 'To several addresses',
            minItems: 1,
            items: { type: 'string', title: 'Address', format: 'email' },
          },
        ],
      },
    },
    definitions: {
      card: {
        type: 'object',
        title: 'Card',
        required: ['method', 'holder', 'expires'],
        properties: {
          method: { const: 'card', 'x-ui': { hidden: true } },
          holder: { type: 'string', title: 'Account holder' },
          expires: {
            type: 'string',
            title: 'Expires',
            pattern: '^(0[1-9]|1[0-2])/\\d\\d$',
            errorMessage: 'Enter month and year, such as 04/31',
          },
        },
      },
      transfer: {
        type: 'object',
        title: 'Bank transfer',
        required: ['method', 'holder', 'iban'],
        properties: {
          method: { const: 'transfer', 'x-ui': { hidden: true } },
          holder: { type: 'string', title: 'Account holder' },
          iban: { type: 'string', title: 'IBAN', minLength: 15 },
        },
      },
      invoice: {
        type: 'object',
        title: 'Invoice',
        required: ['method', 'days'],
        properties: {
          method: { const: 'invoice', 'x-ui': { hidden: true } },
          days: { title: 'Days to pay', enum: [14, 30, 60], default: 30 },
        },
      },
    },
  },
  value: {
    payment: { method: 'card', holder: 'Mira Okafor', expires: '04/31' },
    receipt: 'mira@example.com',
  },
}
