import { cached } from '../../core/memo'
import { titleOf } from '../../core/CompiledSchema'
import { parsePointer } from '../../core/pointer'
import type { FieldNode } from './FieldNode'

/** The node for a path, whether or not the schema or the value has anything there. */
export const nodeAt = (root: FieldNode, path: string): FieldNode =>
  parsePointer(path).reduce((node, key) => {
    const size = Array.isArray(node.value) ? node.value.length : 0
    const length = Math.max(size, node.view.length)
    const isIndex =
      length > 0 && /^(0|[1-9]\d*)$/.test(key) && Number(key) < length
    return node.child(isIndex ? Number(key) : key)
  }, root)

const positions = new WeakMap<readonly string[], Map<string, number>>()

const indexIn = (keys: readonly string[], key: string): number | undefined =>
  cached(
    positions,
    keys,
    () => new Map(keys.map((one, index) => [one, index])),
  ).get(key)

export const isNamed = ({ view }: FieldNode, key: string): boolean =>
  indexIn(view.named, key) !== undefined

/** Where among its siblings a field is drawn; `undefined` if its parent does not list it. */
export function positionOf({ parent, key }: FieldNode): number | undefined {
  if (!parent) return 0
  const { named, extra, length, isFolded } = parent.view
  if (isFolded) return
  if (typeof key === 'number') return key < length ? key : undefined
  const later = extra.length ? indexIn(extra, key) : undefined
  return later === undefined ? indexIn(named, key) : named.length + later
}

export const isListed = (node: FieldNode): boolean =>
  node.isAttached && node.chain.every((one) => positionOf(one) !== undefined)

/** A field's position at each level, for sorting in the order of the page. */
export const rankOf = (node: FieldNode): number[] =>
  node.chain
    .reverse()
    .map(
      (one) => positionOf(one) ?? (typeof one.key === 'number' ? one.key : -1),
    )

/** A field's name in words. Empty for a root without a title. */
export function labelOf(node: FieldNode): string {
  const { ui, shape, role } = node.view
  const title = ui.title ?? titleOf(shape.keywords)
  if (role === 'entry' || typeof node.key === 'string')
    return role === 'entry' ? `${node.key}` : (title ?? `${node.key}`)
  if (role === 'slot' && title) return title
  return `${title ?? (labelOf(node.parent!) || node.form.t('item'))} ${node.key + 1}`
}

/** An id that is the same on the server and in the browser, and safe in any selector. */
export const idOf = ({ form, view }: FieldNode): string =>
  form.host.id.value +
  view.path.replace(/[^a-zA-Z0-9]/g, (char) =>
    char === '/' ? '__' : `_${char.charCodeAt(0).toString(36)}_`,
  )
