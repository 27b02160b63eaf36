import { isContainer } from '../../json'
import { placeIn } from './place'
import { all, fail, type StepMakers } from './step'
import { uniqueItemsStep } from './valueSteps'

export const LIST_STEPS: StepMakers = {
  items(schema, walk) {
    const { items, prefixItems } = schema
    if (!items) return
    const start = prefixItems?.length ?? 0
    const walker = walk.walkerOf(items)
    return (place, found) => {
      const {
        value,
        run: { rows },
      } = place
      if (!Array.isArray(value) || value.length <= start) return true
      if (prefixItems && items.never)
        return fail(found, schema, place, 'additionalItems', { limit: start })
      let isValid = true
      for (
        let index = start;
        index < value.length && (isValid || found);
        index++
      ) {
        const row = value[index]
        if (rows?.passed.get(row) === items) continue
        if (!walker.apply(placeIn(place, index, row), found)) isValid = false
        else if (isContainer(row)) rows?.passed.set(row, items)
      }
      return isValid
    }
  },
  prefixItems({ prefixItems }, walk) {
    const walkers = prefixItems?.map(walk.walkerOf)
    return (
      walkers &&
      ((place, found) => {
        const { value } = place
        return (
          !Array.isArray(value) ||
          all(
            walkers.entries(),
            found,
            ([index, walker]) =>
              index >= value.length ||
              walker.apply(placeIn(place, index, value[index]), found),
          )
        )
      })
    )
  },
  contains(schema, walk, keyword) {
    if (!schema.contains) return
    const walker = walk.walkerOf(schema.contains)
    const { minContains = 1, maxContains } = schema.checks as Record<
      string,
      number | undefined
    >
    const most = maxContains ?? Infinity
    const params = { minContains, ...(most < Infinity && { maxContains }) }
    return (place, found) => {
      const { value } = place
      if (!Array.isArray(value)) return true
      const causes = found && []
      let count = 0
      for (
        let index = 0;
        index < value.length && minContains <= most;
        index++
      ) {
        if (most < Infinity ? count > most : count >= minContains) break
        if (walker.apply(placeIn(place, index, value[index]), causes)) count++
      }
      return (
        (count >= minContains && count <= most) ||
        fail(found, schema, place, keyword, params, causes)
      )
    }
  },
  uniqueItems: uniqueItemsStep,
}
