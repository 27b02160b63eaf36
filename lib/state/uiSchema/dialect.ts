import {
  isContainer,
  isObject,
  MAX_DEPTH,
  own,
  type JsonObject,
} from '../../core/json'
import { warnIgnored } from '../../core/warn'
import { isBuiltInWidget } from '../../themes/traits'

// react-jsonschema-form's uiSchema: hints start with `ui:`, and any other key names a field.

const PREFIX = 'ui:'

const HINT_NAMES: Record<string, string> = {
  classNames: 'class',
  orderable: 'movable',
  expandable: 'addable',
  label: 'withFormItem',
  enumOptions: 'options',
}

const ATTRIBUTES = /^(rows|accept|autofocus|autocomplete)$/

/** By their names without `Widget`, `Picker`, `alt-`, `el-` and dashes. */
const WIDGET_NAMES: Record<string, string> = {
  updown: 'number',
  inputnumber: 'number',
  checkboxes: 'checkbox',
  files: 'file',
  upload: 'file',
  rating: 'rate',
  slider: 'range',
  input: 'text',
}

const INPUT_TYPES: Record<string, string> = {
  email: 'email',
  uri: 'url',
  url: 'url',
  tel: 'tel',
}

const hasPrefixedKey = (hints: unknown): boolean =>
  isObject(hints) && Object.keys(hints).some((key) => key.startsWith(PREFIX))

function isInDialect(hints: unknown, seen = new Set<unknown>()): boolean {
  if (!isContainer(hints) || seen.has(hints) || seen.size > MAX_DEPTH ** 2)
    return false
  seen.add(hints)
  return (
    hasPrefixedKey(hints) ||
    Object.values(hints).some((inner) => isInDialect(inner, seen))
  )
}

/** The hints for a widget or an input type of that name. `undefined` for one of the app's. */
function hintsForWidget(name: string): JsonObject | undefined {
  const plain = name
    .toLowerCase()
    .replace(/^(alt|el)-?|-?(picker)?(widget)?$|-local$|-/g, '')
  const widget = own(WIDGET_NAMES, plain) ?? plain
  const type = own(INPUT_TYPES, plain)
  if (plain === 'hidden') return { hidden: true }
  if (type) return { widget: 'text', additionProps: { type } }
  return isBuiltInWidget(widget) ? { widget } : undefined
}

function readPrefixed(
  hints: JsonObject,
  isKnown: (name: string) => boolean,
): JsonObject {
  const given: JsonObject = {
    ...(isObject(hints['ui:options']) && hints['ui:options']),
  }
  for (const [key, value] of Object.entries(hints))
    if (key.startsWith(PREFIX) && !(key === 'ui:options' && isObject(value)))
      given[key.slice(PREFIX.length)] = value
  const { widget, inputType, ...rest } = given
  const name = widget ?? inputType
  const builtIn = typeof name === 'string' ? hintsForWidget(name) : undefined
  const result: JsonObject = { ...(builtIn ?? { widget }) }
  const additionProps = {
    ...(builtIn?.additionProps as JsonObject | undefined),
  }
  for (const [key, value] of Object.entries(rest)) {
    const hint = (own(HINT_NAMES, key) as string | undefined) ?? key
    // `{{ … }}` is an expression in some dialects, and none is evaluated.
    if (typeof value === 'string' && /^\s*\{\{.*\}\}\s*$/s.test(value))
      warnIgnored(PREFIX + key)
    else if (isKnown(hint)) result[hint] = value
    else if (ATTRIBUTES.test(key) || (widget && !builtIn))
      additionProps[key] = value
    else warnIgnored(PREFIX + key)
  }
  if (Object.keys(additionProps).length)
    result.additionProps = {
      ...additionProps,
      ...(result.additionProps as object),
    }
  return result
}

/** One level of hints, in the library's own words. Hints that are so already are returned as they are. */
export function fromDialect(
  hints: JsonObject,
  isKnown: (name: string) => boolean,
): JsonObject {
  const isField = ([key, value]: [string, unknown]): boolean =>
    !key.startsWith(PREFIX) &&
    isObject(value) &&
    (key === 'properties'
      ? hasPrefixedKey(value)
      : !/^(widget|component|additionProps|additionalProperties)$/.test(key) &&
        isInDialect(value))
  const fields = Object.entries(hints).filter(isField)
  if (!fields.length && !hasPrefixedKey(hints)) return hints
  // `items` may be a list's items or a field of that name, so it counts as both.
  const rest = Object.entries(hints).filter(
    (entry) =>
      !entry[0].startsWith(PREFIX) && (entry[0] === 'items' || !isField(entry)),
  )
  const result = {
    ...readPrefixed(hints, isKnown),
    ...Object.fromEntries(rest),
  }
  return fields.length
    ? {
        ...result,
        properties: {
          ...(result.properties as object),
          ...Object.fromEntries(fields),
        },
      }
    : result
}

/** The `ui:` keys among a schema's own. */
export const prefixedKeysOf = (schema: JsonObject): JsonObject =>
  Object.fromEntries(
    Object.entries(schema).filter(([key]) => key.startsWith(PREFIX)),
  )
