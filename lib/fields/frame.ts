import { h, type Component, type VNode, type VNodeChild } from 'vue'
import type { FieldContext, ItemProps } from '../context'
import { toArray } from '../core/json'
import { acceptsNothing } from '../core/schema/defaults/Filler'
import type { Shape } from '../core/schema/resolve/shape'
import type { FormEnv } from '../state/tree/FormEnv'
import type { UiSchema } from '../state/uiSchema/types'
import { isDisabled } from '../state/tree/uiConditions'
import type { FieldNode } from '../state/tree/FieldNode'
import { idOf, labelOf } from '../state/tree/paths'
import type { FieldFrame } from '../themes/contract'
import { actionsOf } from './actions'
import { choosersOf } from './choosers'
import { entryKeyOf } from './entryKey'
import { markdownOf } from './drawMarkdown'
import { gripOf } from './grip'
import { toolsOf } from './tools'
import { isInDocument } from '../state/tree/children'
import { withFormData } from './withFormData'
import { inlineRenderOf } from './inline'

export const toLength = (
  length: string | number | undefined,
): string | undefined =>
  length !== undefined && /^[\d.]+$/.test(`${length}`)
    ? `${length}px`
    : (length as string | undefined)

/** Whether the user must enter something. Not so where the form fills in "nothing", or the server assigns the value. */
export function hasRequiredMark(
  isRequired: boolean,
  shape: Shape,
  { rules }: UiSchema,
  env: FormEnv,
): boolean {
  if (rules && toArray(rules).some((rule) => rule.required)) return true
  return (
    isRequired &&
    shape.keywords.readOnly !== true &&
    !(env.settings.fillsDefaults && acceptsNothing(shape))
  )
}

function errorsOf({
  errors: { messages },
  input: { refusedKey },
  widget,
  env: { t },
}: FieldNode): string[] {
  if (refusedKey !== undefined)
    return [t('keyTaken', { key: refusedKey }), ...messages]
  return widget.crashed ? [t('drawFailed'), ...messages] : messages
}

function statusOf(
  node: FieldNode,
  kind: FieldFrame['kind'],
): string | undefined {
  const {
    errors,
    shape,
    value,
    env: { t },
  } = node
  if (errors.isChecking) return t('checking')
  if (shape.isLoading) return t('loading')
  // In a document, an unticked box must not pass for `false`, nor an empty section for `{}`.
  if (kind === 'toggle' && value === undefined && isInDocument(node))
    return t('notSet')
  if (kind === 'section' && value === null && isInDocument(node))
    return t('null')
}

/** Everything that a theme draws around a control, or around inner fields. */
export function frameOf(
  { node, isCell, texts, ownLook }: ItemProps,
  { look, form }: FieldContext,
  kind: FieldFrame['kind'],
): FieldFrame {
  const { ui, shape, role, path } = node.descriptor
  const { markdownDescription, deprecated } = shape.keywords
  const markdown = markdownOf(node.env)
  const description =
    (node.env.settings.markdown && markdownDescription) ||
    shape.keywords.description
  const isBare = ui.withFormItem === false && role !== 'root'
  const isRow = role === 'row'
  return {
    kind: isBare ? 'bare' : kind,
    path,
    id: idOf(node),
    label: texts?.label ?? labelOf(node),
    place: isCell ? 'cell' : isRow ? 'row' : undefined,
    required:
      texts?.required ??
      hasRequiredMark(node.descriptor.required, shape, ui, node.env),
    deprecated: deprecated === true,
    disabled: isDisabled(node),
    // Said once is enough: a column has its heading, and later rows have the first.
    description:
      texts?.description ??
      (isBare ||
      isCell ||
      (isRow && node.key !== node.parent!.shape.tupleLength)
        ? undefined
        : (ui.description ??
          (typeof description === 'string' ? description : undefined))),
    help: isBare ? undefined : (texts?.help ?? ui.help),
    errors: errorsOf(node),
    status: statusOf(node, kind),
    empty: false,
    choosers: choosersOf(node, form),
    entryKey: entryKeyOf(node, form),
    actions: actionsOf(node, form),
    tools: toolsOf(node, kind, form),
    grip: gripOf(node, form),
    markdown,
    span:
      ui.span ?? (kind === 'section' || role === 'entry' ? 'full' : undefined),
    class: ui.class,
    style: ui.style,
    look: ownLook ? { ...look.value, ...ownLook } : look.value,
    ownSize: ownLook?.size,
    t: node.env.t,
  }
}

export function drawFrame(
  { theme, form }: FieldContext,
  frame: FieldFrame,
  content: () => VNodeChild,
  { labelSlot }: Partial<ItemProps> = {},
): VNode {
  const { slots: appSlots } = form.env
  const label =
    labelSlot ?? appSlots.get(appSlots.nameFor('label', frame.path!))
  const { Field } = theme.value
  const slots = {
    default: () => toArray(content()).filter(Boolean),
    ...(label && {
      label: () =>
        label(
          withFormData(
            { label: frame.label, required: frame.required, path: frame.path },
            form.root,
          ),
        ),
    }),
  }
  return (
    inlineRenderOf(Field)?.(frame, slots) ??
    h(Field as Component, { frame }, slots)
  )
}
