const KEYS = ['a', 'b', 'c', 'x/y', 'constructor']
const TYPES = [
  'string',
  'number',
  'integer',
  'boolean',
  'null',
  'object',
  'array',
]
const SCALARS = [
  null,
  true,
  false,
  0,
  1,
  2,
  3,
  -1,
  2.5,
  19.99,
  '',
  '1',
  'a',
  'ab',
  'true',
  '😀😀',
  'a@b.co',
  '2024-05-17',
  '2023-01-01',
]
const FORMATS = [
  'email',
  'date',
  'uri',
  'int32',
  'idn-email',
  'short',
  'unknown',
]

/** The app's side of the random schemas: one format, and one keyword of each kind that needs no eval. */
export const EXTENSIONS = {
  customFormats: { name: 'short', definition: (text) => text.length < 2 },
  customKeywords: [
    {
      keyword: 'even',
      type: 'number',
      validate: (_, value) => value % 2 === 0,
      errors: false,
      error: { message: 'Odd' },
    },
    {
      keyword: 'unlike',
      $data: true,
      validate: function unlike(other, value, _, { instancePath }) {
        unlike.errors = [
          {
            keyword: 'unlike',
            message: `Same at ${instancePath}`,
            params: { other },
          },
        ]
        return other !== value
      },
    },
    { keyword: 'truthy', compile: (wanted) => (value) => !!value === wanted },
    { keyword: 'range', macro: ([minimum, maximum]) => ({ minimum, maximum }) },
  ],
}

/** Makes schemas and values from so few keys and scalars that they often meet. One seed always gives the same ones. */
export function randomSchemas(seed, { isExtended }) {
  let state = seed
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  const pick = (list) => list[below(list.length)]
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make)
  const distinct = (most, list) => [...new Set(some(most, () => pick(list)))]
  const byKey = (keys, make) =>
    Object.fromEntries(distinct(3, keys).map((key) => [key, make()]))
  const orData = (written) =>
    below(6) ? written : { $data: pick(['/a', '1/b', '1/c']) }
  const each = (keywords, make) =>
    keywords
      .split(' ')
      .map((keyword) => (inner) => ({ [keyword]: make(inner) }))

  const checks = [
    ...each('type type type', () =>
      below(3) ? pick(TYPES) : distinct(3, TYPES),
    ),
    ...each(
      'minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems minProperties maxProperties',
      () => orData(below(4)),
    ),
    ...each('required required', () => distinct(2, KEYS)),
    ...each('dependentRequired dependencies', () =>
      byKey(KEYS, () => distinct(2, KEYS)),
    ),
    ...each('uniqueItems nullable readOnly', () => true),
    () => ({ const: orData(value(1)) }),
    () => ({ enum: some(4, () => value(1)) }),
    () => ({ default: pick(SCALARS) }),
    () => ({ multipleOf: orData(pick([2, 0.5, 0.01])) }),
    () => ({ pattern: orData(pick(['^a', '\\d', '^.{2}$'])) }),
    () => ({ format: pick(FORMATS) }),
    () => ({
      format: 'date',
      [pick(['formatMinimum', 'formatExclusiveMaximum'])]: orData('2024-01-01'),
    }),
    () => ({
      errorMessage: pick([
        'Wrong',
        { type: 'Type', required: 'Needed' },
        { properties: { a: 'Not ${0/a}' } },
      ]),
    }),
    ...(isExtended
      ? [
          () => ({ even: true }),
          () => ({ unlike: orData(pick(SCALARS)) }),
          () => ({ truthy: true }),
          () => ({ range: [1, 2] }),
        ]
      : []),
  ]
  const applicators = [
    ...each('properties properties properties dependentSchemas', (inner) =>
      byKey(KEYS, inner),
    ),
    ...each('allOf anyOf oneOf prefixItems', (inner) => some(3, inner)),
    ...each(
      'not items items contains propertyNames additionalProperties unevaluatedProperties unevaluatedItems',
      (inner) => inner(),
    ),
    (inner) => ({ patternProperties: byKey(['^a', '[bc]'], inner) }),
    (inner) => ({
      contains: inner(),
      minContains: below(3),
      maxContains: 1 + below(2),
    }),
    (inner) => ({
      if: inner(),
      then: inner(),
      ...(below(2) && { else: inner() }),
    }),
    (inner) => ({ if: inner() }),
  ]

  function schema(depth, references) {
    if (!below(10)) return below(3) > 0
    const inner = () => schema(depth - 1, references)
    return Object.assign(
      references && !below(6) ? { $ref: '#/$defs/shared' } : {},
      ...some(3, () => pick(depth && below(3) ? applicators : checks)(inner)),
    )
  }

  function value(depth) {
    const kind = depth ? below(5) : 0
    if (kind < 2) return pick(SCALARS)
    return kind === 2
      ? some(4, () => value(depth - 1)).slice(1)
      : byKey(KEYS, () => value(depth - 1))
  }

  return {
    schema: () => ({ ...schema(3, true), $defs: { shared: schema(1, false) } }),
    value: () => value(3),
  }
}
