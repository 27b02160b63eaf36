import { isAbsent, keysOf, own, type JsonObject } from '../../json'
import { isDataReference } from '../../schema/link/checks'
import { toRegExp } from '../../schema/patterns'
import type { Schema } from '../../schema/types'
import type { Failure } from '../failures'
import { dataAt, placeIn, type Place } from './place'
import {
  all,
  fail,
  type Step,
  type StepMaker,
  type StepMakers,
  type Walker,
} from './step'
import { isOfType } from './types'

/** Past this many properties, a value is likely to hold few of them. */
const MANY_PROPERTIES = 8

const onObjects =
  (
    step: (value: JsonObject, place: Place, found?: Failure[]) => boolean,
  ): Step =>
  (place, found) =>
    !isOfType(place.value, 'object') ||
    step(place.value as JsonObject, place, found)

const patternsOf = ({ patternProperties }: Schema): [RegExp, Schema][] =>
  Array.from(patternProperties ?? [], ([source, child]) => [
    toRegExp(source),
    child,
  ])

const dependentRequired: StepMaker = (schema, _, keyword) => {
  const written = schema.checks[keyword] as Record<string, string[]> | undefined
  return (
    written &&
    onObjects((value, place, found) =>
      all(
        Object.entries(written),
        found,
        ([property, names]) =>
          own(value, property) === undefined ||
          all(
            names,
            found,
            (missingProperty) =>
              own(value, missingProperty) !== undefined ||
              fail(found, schema, place, keyword, {
                property,
                missingProperty,
                depsCount: names.length,
                deps: names.join(', '),
              }),
          ),
      ),
    )
  )
}

export const OBJECT_STEPS: StepMakers = {
  required(schema, _, keyword) {
    const { required } = schema.checks
    if (!required) return
    const pointer = isDataReference(required) ? required.$data : undefined
    return onObjects((value, place, found) => {
      const names = pointer === undefined ? required : dataAt(place, pointer)
      if (!Array.isArray(names))
        return isAbsent(names) || fail(found, schema, place, keyword)
      return all(
        names,
        found,
        (missingProperty) =>
          own(value, missingProperty) !== undefined ||
          fail(found, schema, place, keyword, { missingProperty }),
      )
    })
  },
  propertyNames(schema, walk, keyword) {
    const names = schema.propertyNames && walk.walkerOf(schema.propertyNames)
    return (
      names &&
      onObjects((value, place, found) =>
        all(keysOf(value), found, (propertyName) => {
          const causes = found && []
          return (
            names.apply(
              { ...place, value: propertyName, trail: undefined },
              causes,
            ) || fail(found, schema, place, keyword, { propertyName }, causes)
          )
        }),
      )
    )
  },
  additionalProperties(schema, walk, keyword) {
    const { properties, additionalProperties: rest } = schema
    const removes = walk.options.ajvOptions?.removeAdditional
    if (!rest && !(removes === 'all' && properties)) return
    const patterns = patternsOf(schema)
    const walker = rest && walk.walkerOf(rest)
    return onObjects((value, place, found) =>
      all(keysOf(value), found, (key) => {
        if (
          properties?.has(key) ||
          patterns.some(([pattern]) => pattern.test(key))
        )
          return true
        if (removes === 'all' || (removes && rest!.never))
          return delete value[key]
        if (rest!.never)
          return fail(found, schema, place, keyword, {
            additionalProperty: key,
          })
        const inner = placeIn(place, key, value[key])
        return removes === 'failing'
          ? walker!.apply(inner) || delete value[key]
          : walker!.apply(inner, found)
      }),
    )
  },
  dependencies: dependentRequired,
  properties({ properties }, walk) {
    if (!properties) return
    let declared: string[] | undefined
    const walkers: Walker[] = []
    return onObjects((value, place, found) => {
      if (!found && properties.size > MANY_PROPERTIES)
        return keysOf(value).every((key) => {
          const child = properties.get(key)
          return (
            !child ||
            walk.walkerOf(child).apply(placeIn(place, key, value[key]))
          )
        })
      declared ??= [...properties.keys()]
      let isValid = true
      for (
        let index = 0;
        index < declared.length && (isValid || found);
        index++
      ) {
        const key = declared[index]
        const inner = value[key]
        if (inner === undefined) continue
        const walker = (walkers[index] ??= walk.walkerOf(properties.get(key)!))
        if (
          inner !== walker.passed &&
          Object.hasOwn(value, key) &&
          !walker.apply(placeIn(place, key, inner), found)
        )
          isValid = false
      }
      return isValid
    })
  },
  patternProperties(schema, walk) {
    if (!schema.patternProperties) return
    const patterns = patternsOf(schema)
    return onObjects((value, place, found) => {
      const keys = keysOf(value)
      return all(patterns, found, ([pattern, child]) =>
        all(
          keys,
          found,
          (key) =>
            !pattern.test(key) ||
            walk.walkerOf(child).apply(placeIn(place, key, value[key]), found),
        ),
      )
    })
  },
  dependentRequired,
}
