import { keyInWords } from '../../core/keyWords'
import type { FormEnv } from './FormEnv'
import { parsePointer } from '../../core/pointer'
import { positionOf } from './children'
import type { FieldNode } from './FieldNode'

/** The node for a path, whether or not the schema or the value has anything there. */
export const nodeAt = (root: FieldNode, path: string): FieldNode =>
  parsePointer(path).reduce((node, key) => {
    const size = Array.isArray(node.value) ? node.value.length : 0
    const length = Math.max(size, node.descriptor.length)
    const isIndex =
      length > 0 && /^(0|[1-9]\d*)$/.test(key) && Number(key) < length
    return node.child(isIndex ? Number(key) : key)
  }, root)

/** A field's position at each level, for sorting in the order of the page. */
export const rankOf = (node: FieldNode): number[] =>
  node.chain
    .reverse()
    .map(
      (one) => positionOf(one) ?? (typeof one.key === 'number' ? one.key : -1),
    )

export const labelOfKey = (key: string, { settings }: FormEnv): string =>
  settings.keysAsWords ? keyInWords(key) : key

/** A field's name in words. Empty for a root without a title. */
export function labelOf(node: FieldNode): string {
  const { title, rowTitle, role } = node.descriptor
  if (rowTitle) return rowTitle
  if (role === 'entry' || typeof node.key === 'string')
    return role === 'entry'
      ? `${node.key}`
      : (title ?? labelOfKey(`${node.key}`, node.env))
  if (role === 'slot' && title) return title
  return `${title ?? (labelOf(node.parent!) || node.env.t('item'))} ${node.key + 1}`
}

/** An id that is the same on the server and in the browser, and safe in any selector. */
export const idOf = ({ env, descriptor }: FieldNode): string =>
  env.settings.id +
  descriptor.path.replace(/[^a-zA-Z0-9]/g, (char) =>
    char === '/' ? '__' : `_${char.charCodeAt(0).toString(36)}_`,
  )
