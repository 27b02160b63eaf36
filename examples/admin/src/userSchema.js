export const schema = {
  type: 'object',
  required: ['name', 'email', 'role'],
  properties: {
    name: { title: 'Name', type: 'string', minLength: 2 },
    email: { title: 'Email', type: 'string', format: 'email' },
    role: { title: 'Role', enum: ['Admin', 'Editor', 'Viewer'] },
    since: { title: 'Since', type: 'string', format: 'date' },
  },
}

export const uiSchema = { cols: 2 }
