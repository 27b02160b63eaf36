import type { FieldContext } from '../../context'
import { isAbsent, isContainer, own } from '../../core/json'
import type { FieldNode } from '../../state/tree/FieldNode'
import type { Option, WidgetName } from '../../themes/contract'
import { plainBinding, type Binding } from './binding'
import { dateBinding, rangeBinding } from './dateBinding'
import { fileBinding } from './fileBinding'
import { hintedWidget, namedWidget, type Picked } from './pickWidget'

export const TEXT_BOXES = /^(text|textarea|password|number|color)$/

const hasLineBreak = (value: unknown): boolean =>
  typeof value === 'string' && /[\r\n]/.test(value)

/** The widgets that show something else than is stored. `undefined`: it could not show this value. */
const CONVERTING: Record<string, (node: FieldNode) => Binding | undefined> = {
  date: (node) => dateBinding(node, 'date'),
  time: (node) => dateBinding(node, 'time'),
  datetime: (node) => dateBinding(node, 'datetime'),
  daterange: (node) => rangeBinding(node, 'date'),
  timerange: (node) => rangeBinding(node, 'time'),
  datetimerange: (node) => rangeBinding(node, 'datetime'),
  file: fileBinding,
  images: fileBinding,
}

const converterFor = (name = '') =>
  own(CONVERTING, name) as (typeof CONVERTING)[string] | undefined

export const bindingFor = (
  node: FieldNode,
  name: string | undefined,
  options: Option[],
): Binding => converterFor(name)?.(node) ?? plainBinding(node, name, options)

/** Whether the named widget can show the value as it is. */
function canShow(node: FieldNode, name: string): boolean {
  const { value, view } = node
  const convert = converterFor(name)
  if (convert) return !!convert(node)
  if (isAbsent(value)) return true
  if (name === 'range' || name === 'rate') return typeof value === 'number'
  if (name === 'checkbox' || name === 'switch')
    return view.kind === 'array' || typeof value === 'boolean'
  return (
    !TEXT_BOXES.test(name) ||
    (!isContainer(value) && (name === 'textarea' || !hasLineBreak(value)))
  )
}

/** The first widget that can show the value: the one being typed in, the app's, the schema's, then a plain one. */
export function chooseWidget(
  node: FieldNode,
  context: FieldContext,
  usual: WidgetName,
): Picked {
  const { draft, value, view, brokenWidget } = node
  const hinted = hintedWidget(node, context)
  if (hinted && !hinted.name && hinted.component !== brokenWidget) return hinted
  const isList =
    view.kind === 'array' || view.kind === 'object' || view.kind === 'boolean'
  const last =
    isList || isContainer(value)
      ? 'select'
      : hasLineBreak(value)
        ? 'textarea'
        : 'text'
  const isUsable = (name: string | undefined): name is string =>
    !!name && canShow(node, name)
  // A text box that stood in for another widget stays until the user leaves it.
  const typedIn =
    draft?.widget?.startsWith('text') && !view.shape.choices
      ? draft.widget
      : undefined
  const wanted = hinted?.component === brokenWidget ? undefined : hinted?.name
  const name = [typedIn, wanted, usual].find(isUsable) ?? last
  const picked = namedWidget(context, name)!
  return picked.component === brokenWidget
    ? { name, component: context.builtIn[name] }
    : picked
}
