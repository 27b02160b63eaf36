import { isContainer, toText } from '../../core/json'
import { fileWidgetFor, isFileText } from '../../core/schema/resolve/files'
import type { Shape } from '../../core/schema/resolve/shape'
import {
  childSources,
  mergeSources,
  ownSources,
  type Sources,
} from '../uiSchema/sources'
import type { UiSchema } from '../uiSchema/types'
import type { FieldFacts } from './FieldDescriptor'

export const itemHintsOf = (
  sources: Sources,
  list: Shape,
  items: Shape,
): UiSchema => mergeSources(ownSources(childSources(sources, list, 0), items))

/** Whether boxes to tick can make every list that the schema allows, and show this one. */
function fitsBoxes(
  { keywords }: Shape,
  { choices, type }: Shape,
  values: unknown[],
): boolean {
  const texts = values.map((value) => typeof value + toText(value))
  return (
    keywords.uniqueItems !== false &&
    !(Number(keywords.minItems) > choices!.length) &&
    new Set(texts).size === texts.length &&
    // An object among the loaded items needs a row of its own to be shown.
    (type === 'object' || !values.some(isContainer))
  )
}

/** The items of a list that one widget draws whole: a multi-select, or a picker of files. */
export function wholeListItems(
  { shape, env, value, drawing }: FieldFacts,
  sources: Sources,
  ui: UiSchema,
  wasRows: boolean,
): Shape | undefined {
  if (shape.tupleLength || ui.layout || !shape.child(0).length) return
  const items = env.schema.resolver.resolve(shape.child(0), undefined)
  const isFiles =
    !items.choices && items.type === 'string' && !!fileWidgetFor(items.keywords)
  if (
    (!items.choices && !isFiles) ||
    items.unions.some(({ mode }) => mode === 'chooser')
  )
    return
  if (ui.widget ?? ui.component ?? ui.options) return items
  const { widget, component, additionProps } = itemHintsOf(
    sources,
    shape,
    items,
  )
  // Rows stay rows while the user mends them.
  if (
    (widget ?? component) ||
    (isFiles && additionProps) ||
    (wasRows && drawing.isOpened)
  )
    return
  const values = Array.isArray(value) ? value : []
  if (
    isFiles
      ? values.every((one) => isFileText(one, items.keywords))
      : fitsBoxes(shape, items, values)
  )
    return items
  drawing.open()
}
