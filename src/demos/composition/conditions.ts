import type { Demo } from '../demo'

export const conditions: Demo = {
  id: 'conditions',
  title: 'Conditions',
  summary:
    'Fields that come and go with if, then, else and dependentSchemas. A hidden answer returns with its field.',
  schema: {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    required: ['delivery'],
    properties: {
      delivery: {
        title: 'Delivery',
        oneOf: [
          { const: 'post', title: 'By post' },
          { const: 'pickup', title: 'Pick up' },
        ],
      },
      giftFor: {
        type: 'string',
        title: 'A gift for',
        description: 'Enter a name to add a card.',
      },
    },
    dependentSchemas: {
      giftFor: {
        properties: {
          giftCard: {
            type: 'string',
            title: 'Text on the card',
            maxLength: 120,
          },
        },
      },
    },
    if: {
      properties: { delivery: { const: 'pickup' } },
      required: ['delivery'],
    },
    then: {
      required: ['shop'],
      properties: {
        shop: { title: 'Shop', enum: ['Old Town', 'Central Station'] },
      },
    },
    else: {
      required: ['country'],
      properties: {
        country: {
          title: 'Country',
          enum: ['Canada', 'Netherlands', 'United States'],
        },
      },
      if: {
        properties: { country: { const: 'United States' } },
        required: ['country'],
      },
      then: {
        required: ['zip'],
        properties: {
          zip: {
            type: 'string',
            title: 'ZIP code',
            pattern: '^\\d{5}$',
            errorMessage: 'Enter five digits',
          },
        },
      },
      else: {
        required: ['postcode'],
        properties: { postcode: { type: 'string', title: 'Postcode' } },
      },
    },
  },
  uiSchema: {
    properties: {
      delivery: { widget: 'radio' },
      giftCard: { widget: 'textarea' },
    },
  },
  value: { delivery: 'post', country: 'United States', zip: '97205' },
}
