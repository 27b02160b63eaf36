import { isObject, keysOf, own, type JsonObject } from '../../core/json'
import { outlineOf } from '../../core/schema/resolve/outline'
import { guarded } from '../../utils/guarded'
import { childSources } from '../uiSchema/sources'
import type { Sources } from '../uiSchema/sources'
import type { FieldFacts } from './FieldDescriptor'
import { isSecret } from './secrets'

const USUAL_KEYS = ['name', 'title', 'label', 'id', 'key']
const MAX_LENGTH = 60

function asTitle(value: unknown): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return
  const [line] = `${value}`.trim().split('\n', 1)
  return line.length > MAX_LENGTH
    ? `${line.slice(0, MAX_LENGTH)}…`
    : line || undefined
}

function guessTitle(
  { value, shape }: FieldFacts,
  sources: Sources,
): string | undefined {
  // An optional choice is a setting, and says little about which row this is.
  const texts = keysOf(value).filter(
    (key) => !outlineOf(shape.child(key)).choices,
  )
  const tags = shape.unions.flatMap(({ tag }) => tag ?? [])
  for (const key of [...USUAL_KEYS, ...tags, ...shape.required, ...texts]) {
    const text = own(value, key)
    const title =
      typeof text === 'string' && /\p{L}/u.test(text) && asTitle(text)
    if (
      title &&
      !isSecret(
        outlineOf(shape.child(key)),
        ...childSources(sources, shape, key),
      )
    )
      return title
  }
}

/** What a row is called by its own content, through its list's `itemTitle`. Config mode guesses. */
export function rowTitleOf(
  row: FieldFacts,
  sources: Sources,
): string | undefined {
  const { value, key, parent, env } = row
  const { itemTitle } = parent!.descriptor.ui
  if (typeof itemTitle === 'function')
    return asTitle(
      guarded(() => itemTitle(value as JsonObject, key as number), undefined),
    )
  if (itemTitle !== undefined) return asTitle(own(value, itemTitle))
  return env.definition.isConfig && isObject(value)
    ? guessTitle(row, sources)
    : undefined
}
