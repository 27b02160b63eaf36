import { delay } from '../delay'
import type { DemoCode } from '../demo'

const TAKEN = ['admin', 'root', 'support']

export const code: DemoCode = {
  uiSchema: {
    properties: {
      username: {
        rules: [
          {
            trigger: 'blur',
            async asyncValidator(_rule, name) {
              if (!name) return
              await delay(800)
              if (TAKEN.includes(name))
                return Promise.reject(`“${name}” is taken`)
            },
          },
        ],
      },
      // A field that `show` hides skips its rules.
      seats: {
        rules: [{ required: true, message: 'Say how many seats you need' }],
      },
    },
  },
}
