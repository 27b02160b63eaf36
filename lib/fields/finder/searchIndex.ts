import {
  isAbsent,
  isContainer,
  keysOrIndexes,
  own,
  type Key,
} from '../../core/json'
import { joinPointer } from '../../core/pointer'
import type { Shape } from '../../core/schema/resolve/shape'
import type { FieldNode } from '../../state/tree/FieldNode'
import { SchemaCursor } from '../../state/uiSchema/SchemaCursor'
import { candidateAt, type Candidate } from './candidates'

/** Schemas that refer to each other have more unset fields than could ever be listed. The nearest come first. */
const MAX_UNSET = 8000

interface Visit {
  cursor: SchemaCursor
  value: unknown
  path: string
  above: string
  /** The shapes on the way here since the last value that exists. */
  unsetShapes: Shape[]
  depth: number
}

/** Every field of a form, set or not: all values, and all keys that the objects among them could come to hold. */
export function indexFields(root: FieldNode): Candidate[] {
  const { env } = root
  const { resolver, declared } = env.schema
  const { showsExtraKeys, hints } = env.definition
  const value = env.store.plain
  const queue: Visit[] = [
    {
      cursor: new SchemaCursor(resolver, declared, hints, value, root),
      value,
      path: '',
      above: '',
      unsetShapes: [],
      depth: 0,
    },
  ]
  const candidates: Candidate[] = []
  let unset = 0
  for (const { cursor, value, path, above, unsetShapes, depth } of queue) {
    const { shape } = cursor
    const isList = Array.isArray(value)
    const held = keysOrIndexes(value).filter(
      (key) =>
        isList ||
        showsExtraKeys ||
        shape.isMap ||
        shape.fields.has(key as string),
    )
    const offered =
      isList || (isAbsent(value) && unset > MAX_UNSET) ? [] : shape.fields
    for (const key of new Set<Key>([...held, ...offered])) {
      const inner = own(value, key)
      const child = cursor.at(key, inner)
      if (child.ui.hidden) continue
      const target = joinPointer(path, key)
      if (inner === undefined) unset++
      candidates.push(
        candidateAt(child, { target, key, above, value: inner, depth }, env),
      )
      const canOpen =
        isAbsent(inner) &&
        child.shape.type === 'object' &&
        !child.shape.choices &&
        !unsetShapes.includes(child.shape)
      if (!isContainer(inner) && !canOpen) continue
      const name = typeof key === 'number' ? key + 1 : key
      queue.push({
        cursor: child,
        value: inner,
        path: target,
        above: above ? `${above} › ${name}` : `${name}`,
        unsetShapes: canOpen ? [...unsetShapes, child.shape] : [],
        depth: depth + 1,
      })
    }
  }
  return candidates
}
