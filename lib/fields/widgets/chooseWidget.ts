import type { FieldContext } from '../../context'
import { isAbsent, isContainer } from '../../core/json'
import type { FieldNode } from '../../state/tree/FieldNode'
import type { WidgetName } from '../../themes/contract'
import { traitsOf } from '../../themes/traits'
import { dateTextOf, rangeTextsOf } from '../bindings/dateBinding'
import { hintedWidget, namedWidget, type Picked } from './hintedWidget'

const hasLineBreak = (value: unknown): boolean =>
  typeof value === 'string' && /[\r\n]/.test(value)

/** Whether the named widget can show the value as it is. */
function canShow(node: FieldNode, name: string): boolean {
  const { value, descriptor } = node
  const { moment, isRange, holds, isTextBox, isMultiline } = traitsOf(name)
  if (moment)
    return (isRange ? rangeTextsOf : dateTextOf)(node, moment) !== undefined
  if (isAbsent(value)) return true
  if (holds)
    return (
      typeof value === holds ||
      (holds === 'boolean' && descriptor.kind === 'array')
    )
  return (
    !isTextBox || (!isContainer(value) && (isMultiline || !hasLineBreak(value)))
  )
}

/** The widget that can show any value of this kind. */
function lastResort({ value, descriptor: { kind } }: FieldNode): WidgetName {
  if (
    kind === 'array' ||
    kind === 'object' ||
    kind === 'boolean' ||
    isContainer(value)
  )
    return 'select'
  return hasLineBreak(value) ? 'textarea' : 'text'
}

/** The first widget that can show the value: the one being typed in, the app's, the schema's, then a plain one. */
export function chooseWidget(
  node: FieldNode,
  context: FieldContext,
  usual: WidgetName,
): Picked {
  const { crashed } = node.widget
  const hinted = hintedWidget(node, context)
  if (hinted && !hinted.name && hinted.component !== crashed) return hinted
  const isUsable = (name: string | undefined): name is string =>
    !!name && canShow(node, name)
  // A text box that stood in for another widget stays until the user leaves it.
  const typedIn = node.input.draft?.widget
  const standIn =
    traitsOf(typedIn).isFallback && !node.descriptor.shape.choices
      ? typedIn
      : undefined
  const wanted = hinted?.component === crashed ? undefined : hinted?.name
  const name = [standIn, wanted, usual].find(isUsable) ?? lastResort(node)
  const picked = namedWidget(context, name)!
  return picked.component === crashed
    ? { name, component: context.builtIn[name] }
    : picked
}
