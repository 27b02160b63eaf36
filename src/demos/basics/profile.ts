import type { Demo } from '../demo'

export const profile: Demo = {
  id: 'profile',
  title: 'Profile',
  summary:
    'Text, numbers, choices and a nested object. Edit the form or the JSON: the other follows.',
  submitLabel: 'Save profile',
  schema: {
    type: 'object',
    required: ['name', 'email'],
    properties: {
      name: { type: 'string', title: 'Full name', minLength: 2 },
      email: { type: 'string', title: 'Email', format: 'email' },
      birthday: { type: 'string', title: 'Date of birth', format: 'date' },
      role: { title: 'Role', enum: ['Designer', 'Engineer', 'Manager'] },
      experience: {
        type: 'integer',
        title: 'Years of experience',
        minimum: 0,
        maximum: 60,
      },
      hourlyRate: {
        type: 'number',
        title: 'Hourly rate (€)',
        exclusiveMinimum: 0,
        multipleOf: 0.01,
      },
      bio: { type: 'string', title: 'About you', maxLength: 280 },
      notifications: {
        type: 'object',
        title: 'Notifications',
        properties: {
          digest: {
            title: 'Digest',
            oneOf: [
              { const: 1, title: 'Daily' },
              { const: 7, title: 'Weekly' },
              { const: null, title: 'Never' },
            ],
          },
          mentions: {
            type: 'boolean',
            title: 'Email me when someone mentions me',
          },
        },
      },
      website: { type: ['string', 'null'], title: 'Website', format: 'uri' },
      memberId: { type: 'string', title: 'Member ID', readOnly: true },
    },
  },
  uiSchema: {
    cols: 2,
    properties: {
      bio: { widget: 'textarea', span: 2, help: 'Up to 280 characters.' },
      notifications: { span: 2, properties: { digest: { widget: 'radio' } } },
      website: { placeholder: 'https://example.com' },
    },
  },
  value: {
    name: 'Mira Okafor',
    email: 'mira@example.com',
    birthday: '1991-04-23',
    role: 'Engineer',
    experience: 9,
    hourlyRate: 82.5,
    notifications: { digest: 7, mentions: true },
    website: null,
    memberId: 'M-20417',
  },
}
