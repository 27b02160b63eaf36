import type { FieldContext } from '../../context'
import { toText } from '../../core/json'
import { isInDocument } from '../../state/tree/children'
import { isReadonly } from '../../state/tree/uiConditions'
import type { FieldNode } from '../../state/tree/FieldNode'
import { labelOf } from '../../state/tree/paths'
import type {
  FieldFrame,
  Option,
  PublicWidgetProps,
} from '../../themes/contract'
import type { BuiltInTraits } from '../../themes/traits'
import { bindingFor } from '../bindings/bindingFor'
import { ariaOf } from './aria'
import { controlEvents } from './events'
import { listedOptions, suggestionsOf, withLoaded } from './options'
import type { Picked } from './hintedWidget'
import type { Remote } from './RemoteOptions'

type Widget = Partial<Picked> & { traits: BuiltInTraits }

function nameOf(node: FieldNode, { place, label, t }: FieldFrame): string {
  return place === 'cell'
    ? `${label}, ${labelOf(node.parent!)}`
    : label || t('value')
}

/** A field without a value hints its default, since that is what absence means. */
function placeholderOf(
  node: FieldNode,
  { name, traits }: Widget,
  options: Option[],
): string | undefined {
  const { descriptor, value, env } = node
  if (descriptor.ui.placeholder !== undefined) return descriptor.ui.placeholder
  if (
    value === null &&
    (descriptor.isMisfit || (isInDocument(node) && descriptor.shape.nullable))
  )
    return 'null'
  const preset = descriptor.shape.keywords.default
  const isHinted =
    preset !== undefined && preset !== null && value === undefined
  if (!isHinted || traits.isSecret) return
  const text =
    options.find((option) => option.value === preset)?.label ?? toText(preset)
  return (traits.isTextBox ?? !name)
    ? text
    : env.t('defaultHint', { value: text })
}

export function widgetPropsOf(
  node: FieldNode,
  context: FieldContext,
  frame: FieldFrame,
  widget: Widget,
  remote?: Remote,
) {
  const { descriptor, env } = node
  const { name, isModel, traits } = widget
  const multiple = descriptor.kind === 'array' && !descriptor.shape.choices
  let options = remote?.options ?? listedOptions(node)
  if (traits.listsChoices && frame.kind !== 'toggle')
    options = withLoaded(options, node.value, multiple)
  else if (!options.length && !traits.isSecret) options = suggestionsOf(node)
  const { value, text, onChange } = bindingFor({
    node,
    editor: context.form.editor,
    name,
    traits,
    options,
    generation: node.widget.generation,
  })
  const { onBlur, onProblem, onBusy } = controlEvents(node, context)
  const {
    items,
    shape: { keywords },
  } = descriptor
  const label = nameOf(node, frame)
  const isLabelled =
    frame.label &&
    !frame.place &&
    !frame.entryKey &&
    frame.kind !== 'bare' &&
    !isModel
  return {
    value,
    text,
    onChange,
    onBlur,
    onProblem,
    onBusy,
    optionsState: remote?.optionsState ?? 'ready',
    onSearch: remote?.onSearch,
    options,
    multiple,
    nullable: descriptor.shape.nullable,
    growsLines:
      descriptor.kind === 'string' && !keywords.format && !descriptor.ui.widget,
    errors: frame.errors,
    schema:
      traits.isFile && items
        ? { ...keywords, items: items.keywords }
        : keywords,
    id: frame.id,
    path: descriptor.path,
    label,
    aria: ariaOf(frame, isLabelled ? undefined : label),
    placeholder: placeholderOf(node, widget, options),
    required: frame.required,
    disabled: frame.disabled,
    readonly: isReadonly(node),
    size: frame.look.size,
    locale: env.settings.locale,
    t: env.t,
  } satisfies PublicWidgetProps
}

export function modelPropsOf(
  node: FieldNode,
  props: ReturnType<typeof widgetPropsOf>,
  modelProp: string,
) {
  const { id, aria, disabled, readonly, placeholder, onBlur, onChange } = props
  return {
    id,
    ...aria,
    disabled,
    ...(readonly && { readonly }),
    ...(placeholder !== undefined && { placeholder }),
    onFocusout: onBlur,
    // A component that gives text for a number gets that text back.
    [modelProp]:
      node.descriptor.kind === 'number' &&
      typeof node.input.draft?.shown === 'string'
        ? props.text
        : props.value,
    [`onUpdate:${modelProp}`]: (value: unknown) => readonly || onChange(value),
  }
}

/** The field's own props win, so that `additionProps` cannot cut a control off from its value. */
export function withAdditions(
  own: Record<string, unknown>,
  additions: Record<string, unknown> | undefined,
  modelProp?: string,
) {
  if (!additions) return own
  const props = { ...own }
  for (const [name, extra] of Object.entries(additions)) {
    const base = own[name]
    if (typeof base === 'function' && typeof extra === 'function')
      props[name] = (...args: unknown[]) => (base(...args), extra(...args))
    else if (name === 'disabled' || name === 'readonly')
      props[name] = base || !!extra
    else if (
      name !== modelProp &&
      !/^(value|text|modelValue|id|path|aria|t|schema|errors)$/.test(name)
    )
      props[name] = extra
  }
  return props
}
