import type { Demo } from '../demo'
import { code } from './sign-up.code'

export const signUp: Demo = {
  id: 'sign-up',
  title: 'Sign-up in steps',
  summary:
    'Each step checks its own fields before moving on. The name check is slow, and “admin” is taken.',
  submitLabel: 'Create account',
  code,
  schema: {
    type: 'object',
    required: ['username', 'email', 'password', 'plan', 'terms'],
    properties: {
      username: {
        type: 'string',
        title: 'User name',
        pattern: '^[a-z0-9-]{3,20}$',
        errorMessage: {
          pattern: 'Use 3 to 20 small letters, digits or hyphens',
        },
      },
      email: { type: 'string', title: 'Email', format: 'email' },
      password: { type: 'string', title: 'Password', minLength: 10 },
      plan: {
        title: 'Plan',
        oneOf: [
          { const: 'solo', title: 'Solo' },
          { const: 'team', title: 'Team' },
        ],
      },
      seats: { type: 'integer', title: 'Seats', minimum: 2, maximum: 500 },
      newsletter: { type: 'boolean', title: 'Send me product news' },
      terms: {
        type: 'boolean',
        title: 'I accept the terms of use',
        const: true,
      },
    },
  },
  uiSchema: {
    layout: 'steps',
    groups: [
      {
        name: 'account',
        title: 'Account',
        fields: ['username', 'email', 'password'],
      },
      { name: 'plan', title: 'Plan', fields: ['plan', 'seats'] },
      { name: 'confirm', title: 'Confirm', fields: ['newsletter', 'terms'] },
    ],
    properties: {
      username: { additionProps: { autocomplete: 'username' } },
      password: {
        widget: 'password',
        help: 'At least 10 characters.',
        additionProps: { autocomplete: 'new-password' },
      },
      plan: { widget: 'radio', additionProps: { variant: 'bordered' } },
      seats: {
        show: { properties: { plan: { const: 'team' } }, required: ['plan'] },
      },
    },
  },
  value: {},
}
