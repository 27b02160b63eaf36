import { setTimeout as sleep } from 'node:timers/promises'

/** Repeats `check` until it stops throwing, so that no test waits a fixed time. */
export async function eventually(check, timeout = 20_000) {
  const deadline = Date.now() + timeout
  for (;;) {
    try {
      return await check()
    } catch (error) {
      if (Date.now() > deadline) throw error
      await sleep(50)
    }
  }
}
