import { isObject, setOwn, shallowCopy, type Container } from '../../core/json'
import { requiredBy } from '../../core/schema/resolve/fields'
import { partsOf } from '../../core/schema/resolve/parts'
import type { Schema } from '../../core/schema/types'
import type { FieldNode } from '../tree/FieldNode'
import { isPrunable } from './parents'

const MAX_DEPTH = 4

const requiresKeys = (schema: Schema, depth = 0): boolean =>
  requiredBy(schema).length > 0 ||
  (depth < MAX_DEPTH &&
    partsOf([...(schema.properties?.values() ?? [])]).some((part) =>
      requiresKeys(part, depth + 1),
    ))

/** These can refuse a key for being there at all. */
const countsKeys = ({ unions, not, checks }: Schema): boolean =>
  !!(unions ?? not ?? checks.maxProperties)

function holding(
  container: unknown,
  { key }: FieldNode,
  value: unknown,
): Container {
  const copy = shallowCopy(container as Container)
  setOwn(copy, key, value)
  return copy
}

/** Whether `false` in a box would have the form demand something that it does not while the key is absent. */
export function falseDemandsMore(box: FieldNode): boolean {
  const { resolver, matches } = box.env.schema
  let [ifFalse, ifAbsent]: unknown[] = [false, undefined]
  for (const child of box.chain.slice(0, -1)) {
    const node = child.parent!
    const isGone =
      ifAbsent === undefined &&
      isObject(node.value) &&
      isPrunable(node, child.key)
    ifFalse = holding(node.value, child, ifFalse)
    ifAbsent = isGone ? undefined : holding(node.value, child, ifAbsent)
    const partsWith = (value: unknown) =>
      resolver.resolve(node.declared, value, new Map(node.memory.picks)).parts
    const isValid = (value: unknown) =>
      value === undefined ||
      node.declared.every((schema) => matches(schema, value))
    const [parts, otherwise] = [partsWith(ifFalse), partsWith(ifAbsent)]
    if (parts.some((part) => !otherwise.includes(part) && requiresKeys(part)))
      return true
    if (
      (isGone || parts.some(countsKeys)) &&
      !isValid(ifFalse) &&
      isValid(ifAbsent)
    )
      return true
  }
  return false
}
