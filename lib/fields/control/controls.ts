import type { FieldContext } from '../../context'
import { isAbsent, isContainer } from '../../core/json'
import type { Moment } from '../../core/values/dates'
import type { FieldNode } from '../../state/node'
import type { Option, WidgetName } from '../../themes/contract'
import { plainBinding, type Binding } from './binding'
import { dateBinding, rangeBinding } from './dateBinding'
import { fileBinding } from './fileBinding'
import { hintedWidget, namedWidget, type Picked } from './pickWidget'

export const TEXT_BOXES = /^(text|textarea|password|number|color)$/

export const hasLineBreak = (value: unknown): boolean =>
  typeof value === 'string' && /[\r\n]/.test(value)

/** `undefined` if the named widget could not show the value as it is. */
export function bindingFor(
  node: FieldNode,
  name: string | undefined,
  options?: Option[],
): Binding | undefined {
  const { value, view } = node
  const holds = (type: string): boolean =>
    isAbsent(value) || typeof value === type
  const plain = (canShow = true): Binding | undefined =>
    canShow ? plainBinding(node, name, options) : undefined
  switch (name) {
    case 'date':
    case 'time':
    case 'datetime':
      return dateBinding(node, name)
    case 'daterange':
    case 'timerange':
    case 'datetimerange':
      return rangeBinding(node, name.slice(0, -5) as Moment)
    case 'file':
    case 'images':
      return fileBinding(node)
    case 'range':
    case 'rate':
      return plain(holds('number'))
    case 'checkbox':
    case 'switch':
      return plain(view.kind === 'array' || holds('boolean'))
    case 'textarea':
      return plain(!isContainer(value))
  }
  return plain(
    !TEXT_BOXES.test(name ?? '') ||
      !(hasLineBreak(value) || isContainer(value)),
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
    !!name && !!namedWidget(context, name) && !!bindingFor(node, name)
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
