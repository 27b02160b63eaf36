import { delay } from '../delay'
import type { DemoCode } from '../demo'

const CITIES = new Map([
  ['France', ['Lyon', 'Marseille', 'Paris']],
  ['Germany', ['Berlin', 'Hamburg', 'Munich']],
  ['Spain', ['Barcelona', 'Madrid', 'Valencia']],
])

export const code: DemoCode = {
  uiSchema: {
    properties: {
      city: {
        async options(data) {
          const { country = '' } = (data ?? {}) as { country?: string }
          await delay(300)
          return CITIES.get(country) ?? []
        },
      },
      delivery: {
        serialize(range) {
          const [deliverFrom, deliverTo] = (range ?? []) as string[]
          return { deliverFrom, deliverTo }
        },
        deserialize: (_range, payload) => [
          payload.deliverFrom,
          payload.deliverTo,
        ],
      },
    },
  },
}
