import { clone } from '../../core/json'
import type { FieldNode } from '../tree/FieldNode'
import { SchemaCursor } from '../uiSchema/SchemaCursor'
import { serialize, withoutExtraKeys } from '../value/payload'

/** The schema and hints of a whole value, under the branches that the user has chosen. */
export const cursorOn = (root: FieldNode, value: unknown): SchemaCursor =>
  new SchemaCursor(
    root.env.schema.resolver,
    root.env.schema.declared,
    root.env.definition.hints,
    value,
    root,
  )

/** A deep copy of the value. It is reactive. */
export function copyOfValue({ env: { store } }: FieldNode): unknown {
  store.changes.track()
  return store.isRefused ? store.root : clone(store.plain)
}

/** What a submit sends. */
export function payloadOf(root: FieldNode): unknown {
  const value = copyOfValue(root)
  if (root.env.store.isRefused) return value
  const cursor = cursorOn(root, value)
  const data =
    value === undefined && cursor.shape.type === 'object' ? {} : value
  return serialize(
    cursor,
    root.env.props.omitExtraKeys ? withoutExtraKeys(cursor, data) : data,
  )
}
