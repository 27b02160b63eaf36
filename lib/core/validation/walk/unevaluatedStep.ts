import { own, type Key } from '../../json'
import { unevaluatedIn } from '../keywords/unevaluated'
import { placeIn } from './place'
import { all, fail, type StepMaker } from './step'

export const unevaluatedStep: StepMaker = (schema, walk) =>
  (schema.unevaluatedProperties ?? schema.unevaluatedItems) &&
  ((place, found) => {
    const { value } = place
    const at = (key?: Key) =>
      key === undefined ? place : placeIn(place, key, own(value, key))
    const left = unevaluatedIn(schema, value, (applied, key) =>
      walk.walkerOf(applied).apply(at(key)),
    )
    return all(left, found, (rest) =>
      'keyword' in rest
        ? fail(found, schema, place, rest.keyword, rest.params)
        : walk.walkerOf(rest.schema).apply(at(rest.key), found),
    )
  })
