import { openForm } from '../support/openForm'
import {
  boolean,
  integer,
  list,
  map,
  number,
  object,
  string,
} from '../support/schemas'

const openField = (field, a, props) =>
  openForm({
    schema: { ...object({ a: field }), $defs: props?.$defs },
    value: a === undefined ? {} : { a },
    uiSchema: props?.uiSchema,
  })

const card = object(
  { number: string, holder: string },
  { title: 'Card', required: ['number', 'holder'] },
)
const bank = object(
  { iban: { ...string, minLength: 5 }, holder: string },
  { title: 'Bank', required: ['iban', 'holder'] },
)

test('incomplete data opens its branch, which alone reports errors', async () => {
  const form = await openField({ oneOf: [card, bank] }, { iban: 'x' })
  expect([form.branchAt('/a'), form.labelAt('/a')]).toEqual(['Bank', 'a'])
  expect(await form.problems()).toEqual([
    '/a/iban: Must have at least 5 characters',
    '/a/holder: This field is required',
  ])
})

test('the branch never jumps while the user types or validates', async () => {
  const form = await openField({ anyOf: [card, bank] }, { iban: 'x' })
  await form.clear('/a/iban')
  await form.type('/a/holder', 'Al')
  await form.validate()
  expect(form.branchAt('/a')).toBe('Bank')
  expect(form.errorsAt('/a/iban')).toHaveLength(1)
})

test('the branch follows data that the app changes in place', async () => {
  const form = await openField({ oneOf: [card, bank] }, { iban: 'x' })
  form.model.value.a = { number: '1' }
  await form.validate()
  expect(form.branchAt('/a')).toBe('Card')
})

test('switching keeps keys that neither branch declares, and an absent object stays absent', async () => {
  const loaded = await openField(
    { oneOf: [card, bank] },
    { id: 7, number: '1' },
  )
  await loaded.branch('/a', 'Bank')
  const absent = await openField({ oneOf: [card, bank] })
  await absent.branch('/a', 'Bank')
  expect([loaded.value, absent.value]).toEqual([{ a: { id: 7 } }, {}])
  await absent.type('/a/holder', 'Al')
  expect([absent.value, absent.branchAt('/a')]).toEqual([
    { a: { holder: 'Al' } },
    'Bank',
  ])
})

test.each([
  [
    [string, list(string), { type: 'null' }],
    ['Text', 'List', 'No value'],
  ],
  [
    [
      object({ kind: { const: 'cat' }, a: string }),
      object({ kind: { const: 'dog' }, b: string }),
    ],
    ['cat', 'dog'],
  ],
  [
    [object({ url: string }), object({ path: string })],
    ['url', 'path'],
  ],
  [
    [list(string), list(number)],
    ['List (Text)', 'List (Number)'],
  ],
  [
    [{ $ref: '#/$defs/postalAddress' }, { $ref: '#/$defs/geo_point' }],
    ['Postal address', 'Geo point'],
  ],
  [
    [{ enum: ['auto', 'off'] }, integer],
    ['auto, off', 'Whole number'],
  ],
])('branches without titles get readable labels: %#', async (oneOf, labels) => {
  const $defs = {
    postalAddress: object({ zip: string }),
    geo_point: object({ lat: number }),
  }
  expect(
    (await openField({ oneOf }, undefined, { $defs })).branchesAt('/a'),
  ).toEqual(labels)
})

test('hints name branches and reach their fields', async () => {
  const uiSchema = {
    properties: {
      a: {
        oneOf: [
          { title: 'By card', properties: { number: { title: 'Card no.' } } },
        ],
      },
    },
  }
  const form = await openField({ oneOf: [card, bank] }, {}, { uiSchema })
  expect([
    form.branchesAt('/a'),
    form.labelAt('/a/number'),
    form.labelAt('/a'),
  ]).toEqual([['By card', 'Bank'], 'Card no.', 'a'])
})

test('a discriminator’s mapping picks the branch and is set by the chooser', async () => {
  const pet = (more) => object({ kind: string, ...more })
  const field = {
    oneOf: [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }],
    discriminator: { propertyName: 'kind', mapping: { hound: '#/$defs/Dog' } },
  }
  const form = await openField(
    field,
    { kind: 'hound' },
    { $defs: { Cat: pet({ lives: integer }), Dog: pet({ barks: boolean }) } },
  )
  expect([form.branchAt('/a'), await form.problems()]).toEqual(['hound', []])
  await form.branch('/a', 'Cat')
  expect([form.value.a, await form.problems()]).toEqual([{ kind: 'Cat' }, []])
})

test('a tag declared beside the union picks the branch too', async () => {
  const oneOf = [
    object({ kind: { const: 'x' }, p: string }),
    object({ kind: { const: 'y' }, q: string }),
  ]
  const form = await openField(
    object({ kind: { enum: ['x', 'y'] } }, { oneOf }),
    { kind: 'x', p: '1' },
  )
  await form.choose('/a/kind', 'y')
  expect([form.branchAt('/a'), form.value.a]).toEqual(['y', { kind: 'y' }])
  await form.branch('/a', 'x')
  expect(form.value.a).toEqual({ kind: 'x', p: '1' })
})

describe('no chooser', () => {
  test('for constants, which are one select with one error', async () => {
    const form = await openField(
      {
        oneOf: [
          { const: 1, title: 'One' },
          { const: null, title: 'None' },
        ],
      },
      9,
    )
    expect([form.branchesAt('/a'), await form.problems()]).toEqual([
      [],
      ['/a: Choose one of the options'],
    ])
    await form.choose('/a', 'None')
    expect(form.value).toEqual({ a: null })
  })

  test('for alternatives of one type', async () => {
    const form = await openField({
      anyOf: [
        { ...string, format: 'ipv4' },
        { ...string, enum: ['localhost'] },
      ],
    })
    await form.type('/a', 'nope')
    expect([form.branchesAt('/a'), await form.problems()]).toEqual([
      [],
      ['/a: This value is not accepted'],
    ])
    expect(form.control('/a').list.options[0].value).toBe('localhost')
  })

  test('for required keys, whose error names them', async () => {
    const field = object(
      { mail: { ...string, title: 'Email' }, phone: string },
      { oneOf: [{ required: ['mail'] }, { required: ['phone'] }] },
    )
    expect(await (await openField(field, {})).problems()).toEqual([
      '/a: Fill in at least one of: Email, phone',
    ])
    expect(
      await (await openField(field, { mail: 'm', phone: 'p' })).problems(),
    ).toEqual(['/a: Fill in only one of: Email, phone'])
  })

  test('for nameless sets of optional fields, which are all drawn', async () => {
    const form = await openField(
      { anyOf: [object({ files: string }), object({ exclude: string })] },
      { exclude: 'x' },
    )
    await form.type('/a/files', 'y')
    expect([form.branchesAt('/a'), form.value.a]).toEqual([
      [],
      { exclude: 'x', files: 'y' },
    ])
  })

  test('for an object or null', async () => {
    const form = await openField(
      { anyOf: [object({ zip: string }), { type: 'null' }] },
      null,
    )
    await form.type('/a/zip', '1')
    expect([form.branchesAt('/a'), form.value.a]).toEqual([[], { zip: '1' }])
    await form.clear('/a/zip')
    expect(form.value).toEqual({ a: null })
  })
})

describe('a choice of type', () => {
  test.each([[true], [{}], [{ description: 'Anything' }]])(
    '%j offers every type, and remembers each',
    async (field) => {
      const form = await openField(field, 'hi')
      expect(form.branchesAt('/a')).toHaveLength(6)
      await form.branch('/a', 'Number')
      await form.type('/a', '4')
      await form.branch('/a', 'Group of fields')
      await form.addKey('/a', 'k')
      await form.branch('/a/k', 'No value')
      expect(form.value.a).toEqual({ k: null })
      await form.branch('/a', 'Text')
      expect(form.value.a).toBe('hi')
      await form.branch('/a', 'Number')
      expect(form.value.a).toBe(4)
    },
  )

  test('a list of types offers those, and clearing does not change the type', async () => {
    const form = await openField({ type: ['string', 'integer'] }, 5)
    await form.clear('/a')
    await form.type('/a', '6')
    expect([form.branchesAt('/a'), form.value.a]).toEqual([
      ['Text', 'Whole number'],
      6,
    ])
  })

  test('a missing type is read from the other keywords', async () => {
    const form = await openField({ properties: { size: { minimum: 1 } } })
    await form.type('/a/size', '2')
    expect([form.branchesAt('/a'), form.value.a]).toEqual([[], { size: 2 }])
  })

  test('a map’s entries are set aside with their branch', async () => {
    const form = await openField(
      { oneOf: [map(string, { title: 'Map' }), card] },
      { x: 'y' },
    )
    await form.branch('/a', 'Card')
    await form.type('/a/number', '1')
    expect(form.value.a).toEqual({ number: '1' })
    await form.branch('/a', 'Map')
    expect(form.value.a).toEqual({ x: 'y' })
  })
})

test('false is not offered, and is an error when loaded', async () => {
  expect((await openField(false)).paths()).toEqual([''])
  const form = await openField(false, 'x')
  expect([form.control('/a').value, await form.problems()]).toEqual([
    'x',
    ['/a: This is not allowed here'],
  ])
})

test('each row has its own branch, which moves with it', async () => {
  const form = await openField(list({ anyOf: [card, bank] }), [{}, {}])
  await form.branch('/a/1', 'Bank')
  await form.press('/a/1', 'up')
  await form.press('/a/0', 'copy')
  expect(['/a/0', '/a/1', '/a/2'].map(form.branchAt)).toEqual([
    'Bank',
    'Bank',
    'Card',
  ])
})
