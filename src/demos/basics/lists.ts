import type { Demo } from '../demo'

export const lists: Demo = {
  id: 'lists',
  title: 'Lists',
  summary:
    'Three kinds of array: items of one type, a fixed-length tuple, and a multiple choice.',
  schema: {
    type: 'object',
    title: 'Meetup',
    required: ['talks'],
    properties: {
      tags: {
        type: 'array',
        title: 'Tags',
        maxItems: 5,
        uniqueItems: true,
        items: { type: 'string', title: 'Tag', minLength: 2 },
      },
      talks: {
        type: 'array',
        title: 'Talks',
        minItems: 1,
        items: {
          type: 'object',
          title: 'Talk',
          required: ['title', 'minutes'],
          properties: {
            title: { type: 'string', title: 'Title' },
            minutes: {
              type: 'integer',
              title: 'Minutes',
              minimum: 5,
              maximum: 90,
              default: 20,
            },
          },
        },
      },
      location: {
        type: 'array',
        title: 'Location',
        items: [
          { type: 'number', title: 'Latitude', minimum: -90, maximum: 90 },
          { type: 'number', title: 'Longitude', minimum: -180, maximum: 180 },
        ],
        minItems: 2,
        additionalItems: false,
      },
      facilities: {
        type: 'array',
        title: 'Facilities',
        uniqueItems: true,
        items: {
          enum: ['Step-free access', 'Live captions', 'Childcare', 'Food'],
        },
      },
    },
  },
  uiSchema: {
    properties: { talks: { items: { cols: 2 } }, location: { cols: 2 } },
  },
  value: {
    tags: ['vue', 'forms'],
    talks: [
      { title: 'Forms from schemas', minutes: 30 },
      { title: 'Errors that help', minutes: 20 },
    ],
    location: [52.3676, 4.9041],
    facilities: ['Step-free access', 'Food'],
  },
}
