import { deepEqual, includesValue, keysOf, type JsonObject } from '../../json'
import { isDataReference } from '../../schema/link/checks'
import { isPattern, toRegExp } from '../../schema/patterns'
import { isMultiple } from '../keywords/multipleOf'
import { findDuplicate } from '../keywords/uniqueItems'
import { dataAt, type Run } from './place'
import { fail, type StepMaker, type StepMakers, type Walk } from './step'
import { isOfType } from './types'

// The keywords that test a value without applying another schema to it.

interface Check<Value, Expected> {
  /** The types that it applies to, and that the keyword's own value must have. `''` stands for any. */
  types: [value: string, expected: string]
  test(expected: Expected, walk: Walk): (value: Value, run: Run) => unknown
  params(expected: Expected, value: Value, run: Run): JsonObject
}

const check =
  <Value, Expected>({
    types: [type, expectedType],
    test,
    params,
  }: Check<Value, Expected>): StepMaker =>
  (schema, walk, keyword) => {
    const written = schema.checks[keyword]
    if (written === undefined) return
    const pointer = isDataReference(written) ? written.$data : undefined
    const fixedTest = pointer === undefined && test(written as Expected, walk)
    return (place, found) => {
      const value = place.value as Value
      if (type && !isOfType(value, type)) return true
      const expected = (
        fixedTest ? written : dataAt(place, pointer!)
      ) as Expected
      const passes = fixedTest
        ? fixedTest(value, place.run)
        : expected === undefined ||
          // A limit whose source is `null` does not apply.
          (expected === null && keyword !== 'const') ||
          ((!expectedType || isOfType(expected, expectedType)) &&
            test(expected, walk)(value, place.run))
      return (
        !!passes ||
        (!!found &&
          fail(
            found,
            schema,
            place,
            keyword,
            params(expected, value, place.run),
          ))
      )
    }
  }

type Comparison = '<=' | '>=' | '<' | '>'

const holds = (a: number, comparison: Comparison, b: number): boolean =>
  comparison === '<='
    ? a <= b
    : comparison === '>='
      ? a >= b
      : comparison === '<'
        ? a < b
        : a > b

const bound = (comparison: Comparison) =>
  check<number, number>({
    types: ['number', 'number'],
    test: (limit) => (value) => holds(value, comparison, limit),
    params: (limit) => ({ comparison, limit }),
  })

const size = <Value>(
  type: string,
  comparison: Comparison,
  sizeOf: (value: Value) => number,
) =>
  check<Value, number>({
    types: [type, 'number'],
    test: (limit) => (value) => holds(sizeOf(value), comparison, limit),
    params: (limit) => ({ limit }),
  })

const formatBound =
  (comparison: Comparison): StepMaker =>
  (schema, walk, keyword) => {
    const { format } = schema.checks
    if (!(keyword in schema.checks)) return
    if (format === undefined)
      throw new Error(
        `parent schema must have dependencies of ${keyword}: format`,
      )
    const stepFor = (name: unknown) => {
      const known = walk.format(name)
      if (!known) return
      const { compare } = known
      if (!compare)
        throw new Error(
          `"${keyword}": format "${name}" does not define "compare" function`,
        )
      return check<string, string>({
        types: ['string', 'string'],
        test: (limit) => (value) => {
          const order = compare(value, limit)
          return order === undefined || holds(order, comparison, 0)
        },
        params: (limit) => ({ comparison, limit }),
      })(schema, walk, keyword)
    }
    return isDataReference(format)
      ? (place, found) =>
          stepFor(dataAt(place, format.$data))?.(place, found) ?? true
      : stepFor(format)
  }

const formatOf = (type: string) =>
  check<unknown, string>({
    types: [type, 'string'],
    test(name, walk) {
      const format = walk.format(name)
      return (value) => format?.type !== type || format.test(value)
    },
    params: (format) => ({ format }),
  })

const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g

const countCharacters = (text: string): number =>
  text.length - (text.match(SURROGATE_PAIR)?.length ?? 0)
const countItems = (items: unknown[]): number => items.length
const countKeys = (value: unknown): number => keysOf(value).length

const [numberFormat, stringFormat] = [formatOf('number'), formatOf('string')]

export const EQUALITY_STEPS: StepMakers = {
  const: check({
    types: ['', ''],
    test: (allowed) => (value) => deepEqual(allowed, value),
    params: (allowedValue) => ({ allowedValue }),
  }),
  enum: check<unknown, unknown[]>({
    types: ['', 'array'],
    test: (allowed) => (value) => includesValue(allowed, value),
    params: (allowedValues) => ({ allowedValues }),
  }),
}

export const LIMIT_STEPS: StepMakers = {
  maximum: bound('<='),
  minimum: bound('>='),
  exclusiveMaximum: bound('<'),
  exclusiveMinimum: bound('>'),
  maxLength: size('string', '<=', countCharacters),
  minLength: size('string', '>=', countCharacters),
  pattern: check<string, string>({
    types: ['string', 'string'],
    test(pattern) {
      const expression = isPattern(pattern) ? toRegExp(pattern) : undefined
      return (text) => expression?.test(text)
    },
    params: (pattern) => ({ pattern }),
  }),
  format(...given) {
    const [ofNumber, ofString] = [
      numberFormat(...given),
      stringFormat(...given),
    ]
    return (
      ofNumber &&
      ((place, found) => ofNumber(place, found) && ofString!(place, found))
    )
  },
  multipleOf: check<number, number>({
    types: ['number', 'number'],
    test: (step) => (value) => isMultiple(value, step),
    params: (multipleOf) => ({ multipleOf }),
  }),
  formatMaximum: formatBound('<='),
  formatMinimum: formatBound('>='),
  formatExclusiveMaximum: formatBound('<'),
  formatExclusiveMinimum: formatBound('>'),
  maxItems: size('array', '<=', countItems),
  minItems: size('array', '>=', countItems),
  maxProperties: size('object', '<=', countKeys),
  minProperties: size('object', '>=', countKeys),
}

export const uniqueItemsStep = check<unknown[], unknown>({
  types: ['array', ''],
  test:
    (isWanted) =>
    (items, { rows }) =>
      !isWanted || !findDuplicate(items, rows),
  params: (_, items, { rows }) => findDuplicate(items, rows)!,
})
