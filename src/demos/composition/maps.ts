import type { Demo } from '../demo'

export const maps: Demo = {
  id: 'maps',
  title: 'Maps',
  summary:
    'Objects whose keys the user chooses: add, rename and remove entries.',
  schema: {
    type: 'object',
    required: ['image'],
    properties: {
      image: { type: 'string', title: 'Container image' },
      environment: {
        type: 'object',
        title: 'Environment variables',
        description: 'Names are in capitals, such as LOG_LEVEL.',
        propertyNames: { pattern: '^[A-Z][A-Z0-9_]*$' },
        additionalProperties: { type: 'string' },
      },
      ports: {
        type: 'object',
        title: 'Ports',
        maxProperties: 4,
        patternProperties: {
          '^[a-z]+$': {
            type: 'object',
            'x-ui': { cols: 2 },
            required: ['port'],
            properties: {
              port: {
                type: 'integer',
                title: 'Port',
                minimum: 1,
                maximum: 65535,
              },
              protocol: { title: 'Protocol', enum: ['tcp', 'udp'] },
            },
          },
        },
        additionalProperties: false,
      },
    },
  },
  value: {
    image: 'shop/api:2.4',
    environment: { LOG_LEVEL: 'info', REGION: 'eu-west' },
    ports: { http: { port: 8080, protocol: 'tcp' } },
  },
}
