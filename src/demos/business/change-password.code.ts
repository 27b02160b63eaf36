import type { DemoCode } from '../demo'

export const code: DemoCode = {
  uiSchema: {
    properties: {
      password: {
        rules: [
          {
            validator: (_rule, value, _callback, source) =>
              !value || value !== source.current,
            message: 'Choose a password that differs from the current one',
          },
        ],
      },
      // An empty object adds no key to the payload.
      confirmation: { serialize: () => ({}) },
    },
  },
}
