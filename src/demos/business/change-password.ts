import type { Demo } from '../demo'
import { code } from './change-password.code'

export const changePassword: Demo = {
  id: 'change-password',
  title: 'Change password',
  summary:
    'Two joint checks, one with $data and one with a rule. Each clears whichever field is edited.',
  submitLabel: 'Change password',
  code,
  schema: {
    type: 'object',
    required: ['current', 'password', 'confirmation'],
    properties: {
      current: { type: 'string', title: 'Current password' },
      password: { type: 'string', title: 'New password', minLength: 10 },
      confirmation: {
        type: 'string',
        title: 'Repeat the new password',
        const: { $data: '1/password' },
        errorMessage: { const: 'The passwords do not match' },
      },
    },
  },
  uiSchema: {
    properties: {
      current: {
        widget: 'password',
        additionProps: { autocomplete: 'current-password' },
      },
      password: {
        widget: 'password',
        help: 'At least 10 characters.',
        additionProps: { autocomplete: 'new-password' },
      },
      confirmation: {
        widget: 'password',
        additionProps: { autocomplete: 'new-password' },
      },
    },
  },
  value: {},
}
