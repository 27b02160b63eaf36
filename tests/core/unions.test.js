import { openForm } from '../support/openForm'
import { problems } from '../support/problems'
import { integer, list, object, string } from '../support/schemas'

describe('a discriminator on the parent', () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
  const children = [ref('Card'), ref('Bank')]
  const byRef = { card: ref('Card').$ref, bank: ref('Bank').$ref }
  const byName = { card: 'Card', bank: 'Bank' }
  const child = (key) => ({
    allOf: [ref('Payment'), object({ [key]: string }, { required: [key] })],
  })
  const schemaOf = (pay, mapping, parent, more) => ({
    ...object({ pay }),
    components: {
      schemas: {
        Payment: object(
          { kind: string, note: string },
          {
            required: ['kind'],
            discriminator: { propertyName: 'kind', mapping },
            ...parent,
          },
        ),
        Card: { title: 'By card', ...child('number') },
        Bank: { title: 'By bank', ...child('iban') },
        ...more,
      },
    },
  })
  const lower = ['card', 'bank']
  const upper = ['Card', 'Bank']

  test.each([
    ['a mapping by reference', schemaOf({ oneOf: children }, byRef), lower],
    ['a mapping by name', schemaOf({ anyOf: children }, byName), lower],
    ['no mapping', schemaOf({ oneOf: children }), upper],
    [
      'a plain string',
      schemaOf({ oneOf: children }, undefined, { discriminator: 'kind' }),
      upper,
    ],
    [
      'its children in oneOf',
      schemaOf(ref('Payment'), undefined, { oneOf: children }),
      upper,
    ],
    [
      'its children in oneOf and a mapping',
      schemaOf(ref('Payment'), byRef, { oneOf: children }),
      lower,
    ],
    [
      'two lists of its children',
      schemaOf({ oneOf: children }, byRef, { oneOf: children }),
      lower,
    ],
    ['only a mapping by reference', schemaOf(ref('Payment'), byRef), lower],
    ['only a mapping by name', schemaOf(ref('Payment'), byName), lower],
    [
      'a described reference',
      schemaOf({ allOf: [ref('Payment')], description: 'How' }, byRef),
      lower,
    ],
  ])('with %s', async (_, schema, [card, bank]) => {
    const form = await openForm({
      schema,
      value: { pay: { kind: bank, iban: 'x', note: 'n' } },
    })
    expect([
      form.branchesAt('/pay'),
      form.branchAt('/pay'),
      await form.problems(),
    ]).toEqual([['By card', 'By bank'], 'By bank', []])
    await form.branch('/pay', 'By card')
    expect(await form.problems()).toEqual([
      '/pay/number: This field is required',
    ])
    await form.type('/pay/number', '42')
    expect([form.value.pay, await form.problems()]).toEqual([
      { kind: card, number: '42', note: 'n' },
      [],
    ])
    expect(
      await problems(schema, { pay: { kind: 'cash', iban: 'x' } }),
    ).not.toEqual([])
  })

  test.each([undefined, { oneOf: children }])(
    'a field that refers to one child has no chooser: %#',
    async (parent) => {
      const form = await openForm({
        schema: schemaOf(ref('Card'), byRef, parent),
        value: { pay: { kind: 'card', number: '1' } },
      })
      expect([form.branchesAt('/pay'), await form.problems()]).toEqual([[], []])
    },
  )

  test('a fault in a child that no field uses does not count', async () => {
    const schema = schemaOf(
      ref('Card'),
      byRef,
      {},
      { Bank: { $ref: 'lost.json' } },
    )
    expect(
      await problems(schema, { pay: { kind: 'card', number: '1' } }),
    ).toEqual([])
  })

  test('a mapping may name the parent itself', async () => {
    const schema = schemaOf(ref('Payment'), { ...byName, other: 'Payment' })
    expect(await problems(schema, { pay: { kind: 'other' } })).toEqual([])
    expect(await problems(schema, { pay: { kind: 'bank' } })).toEqual([
      '/pay/iban: This field is required',
    ])
  })

  test('without a mapping, the tag’s enum says how a name is spelled', async () => {
    const schema = schemaOf({ oneOf: children }, undefined, {
      properties: { kind: { enum: lower } },
    })
    expect(
      await problems(schema, { pay: { kind: 'bank', iban: 'x', number: '1' } }),
    ).toEqual([])
  })
})

test.each([
  [
    [1, 2].map((kind) =>
      object({ kind: { const: kind }, [`f${kind}`]: string }, { title: 'Pet' }),
    ),
    ['Pet (1)', 'Pet (2)'],
  ],
  [
    ['cat', 'dog'].map((kind) =>
      object({ kind: { const: kind }, [kind]: string }, { title: 'Pet' }),
    ),
    ['Pet (cat)', 'Pet (dog)'],
  ],
  [
    [
      { ...string, title: 'Size' },
      { ...integer, title: 'Size' },
    ],
    ['Size (Text)', 'Size (Whole number)'],
  ],
  [
    ['street', 'box'].map((key) =>
      object({ town: string, [key]: string }, { title: 'Address' }),
    ),
    ['Address (street)', 'Address (box)'],
  ],
  [
    [list(string, { title: 'Many' }), list(integer, { title: 'Many' })],
    ['Many (Text)', 'Many (Whole number)'],
  ],
])(
  'branches that would read the same are told apart: %#',
  async (oneOf, labels) => {
    const form = await openForm({
      schema: object({ a: { oneOf } }, { required: ['a'] }),
      value: {},
    })
    expect(form.branchesAt('/a')).toEqual(labels)
  },
)

describe('a oneOf of 10,000 constants', () => {
  const values = Array.from({ length: 10_000 }, (_, index) => `v${index}`)
  const oneOf = values.map((value) => ({ const: value, title: `Is ${value}` }))

  // Nearly all of this time is jsdom's, which walks a select for each option that is added.
  test('draws, and gives one error', async () => {
    const form = await openForm({
      schema: object({ a: { oneOf } }),
      value: { a: 'other' },
    })
    expect(await form.problems()).toEqual(['/a: Choose one of the options'])
  }, 60_000)

  test('is checked beside an enum of as many', async () => {
    expect(await problems({ enum: values, oneOf }, 'other')).toEqual([
      ': Choose one of the options',
    ])
  })

  test('is checked in each of as many rows', async () => {
    const rows = values.map((_, index) => values.at(-1 - (index % 50)))
    expect(await problems(list({ oneOf }), [...rows, 'other'])).toEqual([
      '/10000: Choose one of the options',
    ])
  })
})
