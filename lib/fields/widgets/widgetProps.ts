import type { FieldContext } from '../../context'
import { toText } from '../../core/json'
import { isReadonly } from '../../state/tree/uiConditions'
import type { FieldNode } from '../../state/tree/FieldNode'
import { labelOf } from '../../state/tree/paths'
import type {
  FieldFrame,
  Option,
  PublicWidgetProps,
} from '../../themes/contract'
import { ariaOf } from './aria'
import { bindingFor, TEXT_BOXES } from './controls'
import { controlEvents } from './events'
import { listedOptions, suggestionsOf, withLoaded } from './options'
import type { Picked } from './pickWidget'
import type { Remote } from './RemoteOptions'

const FLAT_CHOICES = /^(select|radio|checkbox)$/

function nameOf(node: FieldNode, { place, label, t }: FieldFrame): string {
  return place === 'cell'
    ? `${label}, ${labelOf(node.parent!)}`
    : label || t('value')
}

/** A default that was not written into the value is hinted. */
function placeholderOf(
  node: FieldNode,
  name: string | undefined,
  options: Option[],
): string | undefined {
  const { view, value, form, parent } = node
  if (view.ui.placeholder !== undefined) return view.ui.placeholder
  if (value === null && view.isMisfit) return 'null'
  const preset = view.shape.keywords.default
  const isHinted =
    preset !== undefined &&
    preset !== null &&
    (!form.fills || parent?.view.isPresent === false)
  if (!isHinted || name === 'password') return
  const text =
    options.find((option) => option.value === preset)?.label ?? toText(preset)
  return TEXT_BOXES.test(name ?? 'text')
    ? text
    : form.t('defaultHint', { value: text })
}

export function widgetPropsOf(
  node: FieldNode,
  context: FieldContext,
  frame: FieldFrame,
  picked: Partial<Picked>,
  remote?: Remote,
) {
  const { view, form } = node
  const { name, isModel } = picked
  const multiple = view.kind === 'array' && !view.shape.choices
  let options = remote?.options ?? listedOptions(node)
  if (name && FLAT_CHOICES.test(name) && frame.kind !== 'toggle')
    options = withLoaded(options, node.value, multiple)
  else if (!options.length && name !== 'password') options = suggestionsOf(node)
  const { value, text, onChange } = bindingFor(node, name, options)
  const { onBlur, onProblem, onBusy } = controlEvents(node, context)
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
    errors: frame.errors,
    schema: view.shape.keywords,
    id: frame.id,
    path: view.path,
    label,
    aria: ariaOf(frame, isLabelled ? undefined : label),
    placeholder: placeholderOf(node, name, options),
    required: frame.required,
    disabled: frame.disabled,
    readonly: isReadonly(node),
    size: frame.look.size,
    locale: form.host.language.locale.value,
    t: form.t,
  } satisfies PublicWidgetProps
}

export function modelPropsOf(
  node: FieldNode,
  props: ReturnType<typeof widgetPropsOf>,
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
    modelValue:
      node.view.kind === 'number' && typeof node.draft?.shown === 'string'
        ? props.text
        : props.value,
    'onUpdate:modelValue': (value: unknown) => readonly || onChange(value),
  }
}

/** The field's own props win, so that `additionProps` cannot cut a control off from its value. */
export function withAdditions(
  own: Record<string, unknown>,
  additions: Record<string, unknown> | undefined,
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
      !/^(value|text|modelValue|id|path|aria|t|schema|errors)$/.test(name)
    )
      props[name] = extra
  }
  return props
}
