import { isObject, own } from '../../json'
import { cached } from '../../memo'
import type { Schema, Union } from '../../schema/types'
import type { Failure } from '../failures'
import { candidatesFor, passingBranches } from '../keywords/branches'
import { pathOf } from './place'
import { all, fail, type Step, type StepMakers, type Walk } from './step'

// The keywords that apply other schemas to the same value.

function unionStep(schema: Schema, union: Union, walk: Walk): Step {
  const { branches } = union
  return (place, found) => {
    const passing = passingBranches(
      union,
      walk.rewrites ? branches.keys() : candidatesFor(union, place.value),
      (index) => walk.walkerOf(branches[index]).apply(place),
    )
    if (passing.length === 1 || !found) return passing.length === 1
    const reasons = new Map<number, Failure[]>()
    const { trail } = place
    const failureOf = (index: number) =>
      cached(reasons, index, () => {
        const failures: Failure[] = []
        // It is asked after the walk has left, and must still see a circle.
        walk.walkerOf(branches[index]).apply({ ...place, trail }, failures)
        return failures
      })[0]
    found.push({
      kind: 'union',
      schema,
      path: pathOf(place),
      union,
      passing,
      failureOf,
    })
    return false
  }
}

export const LOGIC_STEPS: StepMakers = {
  not(schema, walk) {
    const forbidden = schema.not && walk.walkerOf(schema.not)
    return (
      forbidden &&
      ((place, found) =>
        !forbidden.apply(place) || fail(found, schema, place, 'not'))
    )
  },
  allOf({ refs, allOf }, walk) {
    if (!refs && !allOf) return
    const parts = [...(refs ?? []), ...(allOf ?? [])].map(walk.walkerOf)
    return (place, found) =>
      all(parts, found, (part) => part.apply(place, found))
  },
  dependentSchemas: ({ dependents }, walk) =>
    dependents &&
    ((place, found) =>
      !isObject(place.value) ||
      all(
        dependents,
        found,
        ({ key, schema, implied }) =>
          implied ||
          own(place.value, key) === undefined ||
          walk.walkerOf(schema).apply(place, found),
      )),
  anyOf(schema, walk) {
    const steps = schema.unions?.map((union) => unionStep(schema, union, walk))
    return (
      steps &&
      ((place, found) => all(steps, found, (step) => step(place, found)))
    )
  },
  if(schema, walk) {
    if (!schema.if || !(schema.then ?? schema.else)) return
    const condition = walk.walkerOf(schema.if)
    return (place, found) => {
      const failingKeyword = condition.apply(place) ? 'then' : 'else'
      const clause = schema[failingKeyword]
      const causes = found && []
      return (
        !clause ||
        walk.walkerOf(clause).apply(place, causes) ||
        fail(found, schema, place, 'if', { failingKeyword }, causes)
      )
    }
  },
}
