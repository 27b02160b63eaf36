/** @jest-environment node */
import { CompiledSchema } from '../../lib/core/CompiledSchema'
import { link } from '../../lib/core/schema/link/link'
import {
  publicUri,
  ROOT_URI,
  splitReference,
} from '../../lib/core/schema/link/uri'
import { integer, is, object, string } from '../support/schemas'

function resolverOf(schema) {
  const { resolver, declared } = new CompiledSchema(schema, {})
  return (value, picks) => resolver.resolve(declared, value, picks)
}

describe('linking', () => {
  test.each([
    ['a pointer', { $ref: '#/$defs/a~1b', $defs: { 'a/b': integer } }],
    ['an anchor', { $ref: '#n', $defs: { a: { $anchor: 'n', ...integer } } }],
    [
      'a draft 4 id',
      { $ref: '#n', definitions: { a: { id: '#n', ...integer } } },
    ],
    [
      'an embedded id',
      {
        $id: 'urn:x:root',
        $ref: 'urn:x:n',
        $defs: { a: { $id: 'urn:x:n', ...integer } },
      },
    ],
    [
      'a place outside the definitions',
      {
        $ref: '#/components/schemas/N',
        components: { schemas: { N: integer } },
      },
    ],
    [
      'the root, from under a generated id',
      { allOf: [{ $id: 'field', $ref: '#/$defs/a' }], $defs: { a: integer } },
    ],
  ])('follows %s', (_, schema) => {
    expect([link(schema).faults, resolverOf(schema)().types]).toEqual([
      [],
      ['integer'],
    ])
  })

  test('an $id inside data is no identifier', () => {
    expect(link({ $ref: '#n', default: { $anchor: 'n' } }).faults).toHaveLength(
      1,
    )
  })

  test('a fault that nothing refers to is no fault', () => {
    expect(link({ $defs: { unused: { type: 'nope' } } }).faults).toEqual([])
  })

  test('a chain of ten thousand references does not overflow the stack', () => {
    const $defs = Object.fromEntries(
      Array.from({ length: 10_000 }, (_, n) => [
        n,
        { $ref: `#/$defs/${n + 1}` },
      ]),
    )
    expect(
      resolverOf({ $ref: '#/$defs/0', $defs: { ...$defs, 10_000: integer } })()
        .types,
    ).toEqual(['integer'])
  })

  test.each([
    'a.json',
    'x/a.json',
    '../a.json',
    '/a.json',
    'https://example.com/a.json',
  ])('%s is asked for as written', (uri) => {
    expect(publicUri(splitReference(`${uri}#/x`, ROOT_URI)[0])).toBe(uri)
  })
})

describe('resolving', () => {
  test('equal answers are one object', () => {
    const resolve = resolverOf(
      object({ on: true }, { if: is('on', true), then: object({ a: string }) }),
    )
    expect(resolve({ on: true })).toBe(resolve({ on: true, a: 'x' }))
    expect([...resolve({ on: true }).fields, ...resolve({}).fields]).toEqual([
      'on',
      'a',
      'on',
    ])
  })

  test('a pick stands against the data', () => {
    const resolve = resolverOf({
      oneOf: [object({ a: string }), object({ b: string })],
    })
    const picks = new Map()
    resolve({ b: 'x' }, picks)
    expect([...resolve({ a: 'x' }, picks).fields]).toEqual(['b'])
  })

  test('parts merge to the tightest limit and the common type', () => {
    const shape = resolverOf({
      type: ['number', 'string'],
      minimum: 1,
      allOf: [{ ...integer, minimum: 3, maximum: 9 }],
    })()
    expect([
      shape.types,
      shape.keywords.minimum,
      shape.keywords.maximum,
    ]).toEqual([['integer'], 3, 9])
  })

  test.each([
    [is('a', 1), { a: 1 }, true],
    [is('a', 1), {}, false],
    [{ not: is('a', 1) }, { a: 2 }, true],
    [{ properties: { a: { minimum: 1 } } }, { a: 2 }, true],
    [{ properties: { a: { minimum: 1 } }, required: ['b'] }, { a: 2 }, false],
  ])(
    'without a compiler, the match of %j on %j is %s',
    (schema, value, answer) => {
      const { matches, linked } = new CompiledSchema(schema, {})
      expect(matches(linked.root, value)).toBe(answer)
    },
  )
})
