import type { Demo } from '../demo'

export const tabs: Demo = {
  id: 'tabs',
  title: 'Settings in tabs',
  summary:
    'A tab shows that it holds errors, and a failed submit opens it. Try saving as it is.',
  submitLabel: 'Save settings',
  schema: {
    type: 'object',
    required: ['name', 'billingEmail'],
    properties: {
      name: { type: 'string', title: 'Workspace name' },
      visibility: { title: 'Visibility', enum: ['Private', 'Team', 'Public'] },
      billingEmail: { type: 'string', title: 'Billing email', format: 'email' },
      currency: { title: 'Currency', enum: ['EUR', 'GBP', 'USD'] },
      autoLogout: { type: 'boolean', title: 'Log out idle members' },
      idleMinutes: {
        type: 'integer',
        title: 'Idle minutes',
        minimum: 5,
        maximum: 480,
      },
    },
  },
  uiSchema: {
    layout: 'tabs',
    groups: [
      { name: 'general', title: 'General', fields: ['name', 'visibility'] },
      {
        name: 'billing',
        title: 'Billing',
        description: 'Invoices go out on the first of the month.',
        fields: ['billingEmail', 'currency'],
        cols: 2,
      },
      {
        name: 'security',
        title: 'Security',
        fields: ['autoLogout', 'idleMinutes'],
      },
    ],
    properties: {
      visibility: { widget: 'radio', additionProps: { variant: 'button' } },
      autoLogout: { widget: 'switch' },
      idleMinutes: {
        disabledWhen: { properties: { autoLogout: { const: false } } },
      },
    },
  },
  value: {
    name: 'Harbour Studio',
    visibility: 'Team',
    currency: 'EUR',
    autoLogout: false,
    idleMinutes: 30,
  },
}
