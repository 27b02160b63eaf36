import type { Demo } from '../demo'

export const references: Demo = {
  id: 'references',
  title: 'References',
  summary:
    'One address definition used twice, extended with allOf, and a department that contains departments.',
  schema: {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    required: ['office'],
    properties: {
      office: { $ref: '#/$defs/address', title: 'Head office' },
      billing: {
        title: 'Billing address',
        allOf: [
          { $ref: '#/$defs/address' },
          {
            properties: { vatNumber: { type: 'string', title: 'VAT number' } },
          },
        ],
      },
      organisation: { $ref: '#/$defs/department', title: 'Organisation' },
    },
    $defs: {
      address: {
        type: 'object',
        'x-ui': { cols: 2 },
        required: ['street', 'city'],
        properties: {
          street: { type: 'string', title: 'Street' },
          city: { type: 'string', title: 'City' },
        },
      },
      department: {
        type: 'object',
        title: 'Department',
        required: ['name'],
        properties: {
          name: { type: 'string', title: 'Name' },
          departments: {
            type: 'array',
            title: 'Departments',
            items: { $ref: '#/$defs/department' },
          },
        },
      },
    },
  },
  value: {
    office: { street: '12 Harbour Road', city: 'Bristol' },
    organisation: {
      name: 'Product',
      departments: [{ name: 'Design', departments: [{ name: 'Research' }] }],
    },
  },
}
