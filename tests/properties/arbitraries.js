import fc from 'fast-check'
import { is } from '../support/schemas'

export const SEED = 20_261_220

const KEYS = ['a', 'b', 'c', 'd/e', 'constructor', '__proto__']
const key = fc.constantFrom(...KEYS)
const keyed = (value, maxLength) =>
  fc
    .uniqueArray(fc.tuple(key, value), {
      selector: ([name]) => name,
      maxLength,
    })
    .map(Object.fromEntries)

const leaf = fc.constantFrom(
  { type: 'string' },
  { type: 'string', minLength: 3, default: 'abc' },
  { type: 'string', format: 'date' },
  { type: ['string', 'null'], pattern: '^a' },
  { type: 'integer', minimum: 2, default: 2 },
  { type: 'number', multipleOf: 0.5 },
  { type: 'boolean' },
  { type: ['string', 'integer'] },
  { enum: ['x', 1, null] },
  { const: 'k' },
  { type: 'array', items: { enum: ['x', 'y'] } },
  true,
  false,
)

const fields = (inner) =>
  fc.record(
    {
      type: fc.constant('object'),
      properties: keyed(inner, 4),
      required: fc.subarray(KEYS, { maxLength: 2 }),
    },
    { requiredKeys: ['type', 'properties'], noNullPrototype: true },
  )

const withSwitch = (base, then, otherwise) => ({
  ...base,
  properties: { ...base.properties, on: { type: 'boolean' } },
  if: is('on', true),
  then: { properties: { t: then } },
  else: { properties: { e: otherwise } },
})

/** Schemas of up to three levels. `plain` leaves out what may change other paths: unions and conditions. */
function schemaOf(depth, plain) {
  if (!depth) return leaf
  const inner = schemaOf(depth - 1, plain)
  const kinds = [
    fields(inner),
    fields(inner).map((base) => ({ ...base, additionalProperties: false })),
    inner.map((items) => ({ type: 'array', items, maxItems: 4 })),
    fc.tuple(inner, inner).map((items) => ({ type: 'array', items })),
    inner.map((additionalProperties) => ({
      type: 'object',
      additionalProperties,
    })),
  ]
  const varying = [
    fc
      .tuple(
        fc.constantFrom('oneOf', 'anyOf'),
        inner,
        fields(inner),
        fields(inner),
      )
      .map(([keyword, ...branches]) => ({ [keyword]: branches })),
    fc.tuple(fields(inner), inner, inner).map((parts) => withSwitch(...parts)),
  ]
  return fc.oneof(
    ...(depth < 3 ? [leaf, leaf] : []),
    ...kinds,
    ...(plain ? [] : [...varying, ...varying]),
  )
}

const scalar = fc.constantFrom(
  '',
  'a',
  'abc',
  'x',
  'k',
  'a\nb',
  '2024-02-29',
  0,
  1,
  2.5,
  true,
  false,
  null,
)
const anyValue = fc.oneof(
  scalar,
  fc.array(scalar, { maxLength: 2 }),
  keyed(scalar, 2),
)

/** A value that mostly follows the schema's outline, valid or not. */
function valueFor(schema) {
  const branches = schema.oneOf ?? schema.anyOf
  let fitting = scalar
  if (branches) fitting = fc.oneof(...branches.map(valueFor))
  else if (Array.isArray(schema.items))
    fitting = fc.tuple(...schema.items.map(valueFor))
  else if (schema.items !== undefined)
    fitting = fc.array(valueFor(schema.items), { maxLength: 3 })
  else if (schema.properties) {
    const entries = Object.entries({
      ...schema.properties,
      ...schema.then?.properties,
    }).map(([name, inner]) =>
      fc.option(
        valueFor(inner).map((value) => [name, value]),
        { freq: 4 },
      ),
    )
    fitting = fc
      .tuple(...entries)
      .map((found) => Object.fromEntries(found.filter(Boolean)))
  } else if (schema.type === 'object')
    fitting = keyed(valueFor(schema.additionalProperties), 2)
  else if (schema.type === 'boolean') fitting = fc.boolean()
  return fc.oneof(
    { arbitrary: fitting, weight: 9 },
    { arbitrary: anyValue, weight: 1 },
  )
}

const documentsOf = (plain) =>
  schemaOf(3, plain).chain((schema) =>
    fc.record({ schema: fc.constant(schema), value: valueFor(schema) }),
  )

export const documents = documentsOf(false)
export const plainDocuments = documentsOf(true)

/** Hints for a schema: groups that may name any key, in sections or tabs, and fields and groups that `show` hides. */
function hintsFor(schema) {
  const show = fc.constantFrom(
    undefined,
    undefined,
    undefined,
    undefined,
    is('on', true),
    { required: ['a'] },
  )
  const branches = schema.oneOf ? 'oneOf' : 'anyOf'
  if (schema[branches])
    return fc.record({
      [branches]: fc.tuple(...schema[branches].map(hintsFor)),
    })
  if (schema.items && !Array.isArray(schema.items))
    return fc.record({ items: hintsFor(schema.items) })
  if (schema.type !== 'object') return fc.constant({})
  const group = fc.record({
    fields: fc.subarray([...KEYS, 'on', 't', 'e', 'key'], { maxLength: 4 }),
    show,
  })
  const inner = Object.entries(schema.properties ?? {}).map(([name, one]) =>
    fc
      .tuple(hintsFor(one), show)
      .map(([hints, show]) => [name, { ...hints, show }]),
  )
  return fc.record({
    layout: fc.constantFrom(undefined, 'tabs'),
    groups: fc.array(group, { maxLength: 3 }),
    properties: fc.tuple(...inner).map(Object.fromEntries),
  })
}

export const hintedDocuments = documents.chain((document) =>
  hintsFor(document.schema).map((uiSchema) => ({ ...document, uiSchema })),
)

/** One thing that a user does: to which of the controls on the page, and with what. */
export const gesture = fc.record({
  target: fc.nat(200),
  option: fc.nat(10),
  text: fc.constantFrom('', '', 'a', 'abcd', '3', '1.5', 'x,', 'b'),
})
