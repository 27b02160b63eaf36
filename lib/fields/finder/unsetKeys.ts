import { suggestedKeys } from '../../state/edits/objects'
import type { FieldNode } from '../../state/tree/FieldNode'

/** The keys that an object's schema offers now, and that are not drawn. */
export function unsetKeys(node: FieldNode): string[] {
  const { named, keys } = node.descriptor
  const drawn = new Set(keys)
  return [...new Set([...named, ...suggestedKeys(node)])].filter(
    (key) => !drawn.has(key),
  )
}
