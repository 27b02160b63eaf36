export const string = { type: 'string' }
export const number = { type: 'number' }
export const integer = { type: 'integer' }
export const boolean = { type: 'boolean' }

export const object = (properties, more) => ({
  type: 'object',
  properties,
  ...more,
})
export const list = (items, more) => ({ type: 'array', items, ...more })
export const map = (additionalProperties, more) => ({
  type: 'object',
  additionalProperties,
  ...more,
})

/** A condition that `key` is present and holds `value`. */
export const is = (key, value) => ({
  properties: { [key]: { const: value } },
  required: [key],
})

export const DRAFTS = {
  4: 'http://json-schema.org/draft-04/schema#',
  6: 'http://json-schema.org/draft-06/schema#',
  7: 'http://json-schema.org/draft-07/schema#',
  2019: 'https://json-schema.org/draft/2019-09/schema',
  2020: 'https://json-schema.org/draft/2020-12/schema',
}

/** A promise that the test settles when it likes. */
export function deferred() {
  const result = {}
  result.promise = new Promise((resolve, reject) =>
    Object.assign(result, { resolve, reject }),
  )
  return result
}

export function deepFreeze(value) {
  if (value && typeof value === 'object')
    Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

export const copy = (value) =>
  value === undefined ? value : JSON.parse(JSON.stringify(value))
