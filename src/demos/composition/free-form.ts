import type { Demo } from '../demo'

export const freeForm: Demo = {
  id: 'free-form',
  title: 'Free-form values',
  summary:
    'Where the schema allows several types, or anything at all, the user picks the type.',
  schema: {
    type: 'object',
    required: ['flag'],
    properties: {
      flag: {
        type: 'string',
        title: 'Feature flag',
        examples: ['new-checkout', 'dark-mode', 'beta-search'],
      },
      rollout: {
        type: ['boolean', 'integer'],
        title: 'Rollout',
        description: 'On or off for everyone, or a percentage of users.',
        minimum: 0,
        maximum: 100,
      },
      payload: { title: 'Payload', description: 'Any JSON value.' },
      owner: { type: 'string', title: 'Owner', deprecated: true },
    },
  },
  value: {
    flag: 'new-checkout',
    rollout: 25,
    payload: { headline: 'Pay in one step', retries: 3, regions: ['eu'] },
    owner: 'payments',
  },
}
