import type { Demo } from '../demo'
import { code } from './login.code'

export const login: Demo = {
  id: 'login',
  title: 'Login',
  summary:
    'A server’s error stands at its field until that is edited. The right password is “open sesame”.',
  submitLabel: 'Log in',
  code,
  schema: {
    type: 'object',
    required: ['email', 'password'],
    properties: {
      email: { type: 'string', title: 'Email', format: 'email' },
      password: { type: 'string', title: 'Password', writeOnly: true },
      remember: { type: 'boolean', title: 'Keep me logged in' },
    },
  },
  uiSchema: {
    properties: {
      email: {
        placeholder: 'you@example.com',
        additionProps: { autocomplete: 'username' },
      },
      password: {
        widget: 'password',
        additionProps: { autocomplete: 'current-password' },
      },
    },
  },
  value: {},
}
