import type { Demo } from '../demo'

export const blank: Demo = {
  id: 'blank',
  title: 'Your own schema',
  summary:
    'Paste or open a schema, in JSON or YAML, or drop a schema and a value anywhere on the page. Nothing leaves your browser.',
  schema: {
    type: 'object',
    required: ['name'],
    properties: { name: { type: 'string', title: 'Name' } },
  },
}
