import { delay } from '../delay'
import type { DemoCode, ServerErrors } from '../demo'

export const code: DemoCode = {
  // The reply goes to the form's `extraErrors`.
  async send(payload): Promise<ServerErrors> {
    await delay(300)
    const { password } = payload as { password: string }
    return password === 'open sesame'
      ? {}
      : { '/password': 'That password is not right' }
  },
}
