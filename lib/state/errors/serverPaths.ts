import { own } from '../../core/json'
import type { FieldNode } from '../tree/FieldNode'
import { nodeAt } from '../tree/paths'
import { joinPointer } from '../../core/pointer'

const hasKey = ({ shape, value }: FieldNode, key: string): boolean =>
  shape.fields.has(key) || own(value, key) !== undefined

/** The field that a server means by `/pets/0/name`, `pets.0.name` or `pets[0].name`. A key that has a dot in it is found too. */
export function nodeNamedBy(root: FieldNode, path: string): FieldNode {
  if (!path || path.includes('/')) return nodeAt(root, path)
  const parts = path
    .replace(/\[['"]?(.*?)['"]?\]/g, '.$1')
    .replace(/^\$?\./, '')
    .split('.')
  let node = root
  if (hasKey(root, path)) return nodeAt(root, joinPointer('', path))
  while (parts.length) {
    let length = parts.length
    while (length > 1 && !hasKey(node, parts.slice(0, length).join('.')))
      length--
    node = nodeAt(node, joinPointer('', parts.splice(0, length).join('.')))
  }
  return node
}
