import { h, mergeProps, type VNodeChild } from 'vue'
import { includesValue } from '../../../core/json'
import type { Option, WidgetProps } from '../../contract'
import type { Attrs } from '../../kit/define'
import { onLeave } from '../../kit/focus'
import { isEditable } from '../../kit/input/widgetState'
import {
  choicesOf,
  heldValues,
  isChoice,
  toggleValue,
} from '../../kit/choices/options'
import { clearButton } from '../../kit/widgets/clearButton'
import { optionsStatus } from '../../kit/widgets/optionsStatus'
import type { BaseKit } from '../primitives'

/** The element that stands for a group of radios or checkboxes. */
export function choiceBox(
  props: WidgetProps,
  className: unknown,
  attrs: Attrs,
  children: VNodeChild[],
) {
  const { 'aria-label': name, 'aria-describedby': describedBy } = props.aria
  // A plain group may not be required, invalid or read-only.
  const aria = props.multiple
    ? { role: 'group', 'aria-describedby': describedBy }
    : {
        role: 'radiogroup',
        ...props.aria,
        'aria-readonly': props.readonly || undefined,
      }
  const own = {
    ...aria,
    'aria-label': name ?? (props.label || undefined),
    class: ['vsf-choices', className],
    onFocusout: onLeave(props.onBlur),
  }
  return h('div', mergeProps(own, attrs), children)
}

/** A radio or checkbox for each option, under its heading. The first to take focus gets `id`. */
export function choiceEntries(
  kit: BaseKit,
  props: WidgetProps,
  drawn: Option[],
  id: string,
  variant: unknown = 'plain',
): VNodeChild[] {
  const { multiple } = props
  const choices = choicesOf(drawn)
  const values = heldValues(props)
  const isHeld = (option: Option) => includesValue(values, option.value)
  const enabled = choices.filter((option) => !option.disabled)
  const first = (multiple ? undefined : enabled.find(isHeld)) ?? enabled[0]
  const isDescribed = choices.some((option) => option.description)
  let count = 0

  function choice(option: Option, disabled: boolean) {
    const noteId = option.description ? `${id}-note-${count++}` : undefined
    const invalid = multiple ? props.aria['aria-invalid'] : undefined
    const label = kit.choice({
      type: multiple ? 'checkbox' : 'radio',
      label: option.label,
      checked: isHeld(option),
      onToggle: () =>
        isEditable(props) &&
        props.onChange(
          multiple
            ? toggleValue(heldValues(props), option.value)
            : option.value,
        ),
      variant,
      size: props.size,
      disabled,
      readonly: props.readonly,
      invalid,
      attrs: {
        id: option === first ? id : undefined,
        name: multiple ? props.path : id,
        'aria-describedby': noteId,
        'aria-invalid': invalid,
      },
      field: props,
    })
    return isDescribed ? (
      <div class="vsf-wide">
        {label}
        {noteId && (
          <div id={noteId} class="vsf-note">
            {option.description}
          </div>
        )}
      </div>
    ) : (
      label
    )
  }

  const list = (options: Option[], allDisabled: boolean): VNodeChild[] =>
    options.flatMap((option) => {
      const disabled = allDisabled || !!option.disabled
      const children = list(option.children ?? [], disabled)
      if (isChoice(option)) return [choice(option, disabled), ...children]
      return (
        <div
          class="vsf-choices vsf-wide"
          role="group"
          aria-label={option.label}
        >
          <div class="vsf-note vsf-wide">{option.label}</div>
          {children}
        </div>
      )
    })

  return list(drawn, props.disabled)
}

/** Radios, or checkboxes when the value is a list. */
export function choiceGroup(
  kit: BaseKit,
  props: WidgetProps,
  { variant = 'plain', ...attrs }: Attrs,
) {
  return choiceBox(
    props,
    [`vsf-choices-${variant}`, props.size && `vsf-${props.size}`],
    attrs,
    [
      choiceEntries(kit, props, props.options, props.id, variant),
      props.multiple ? null : clearButton(kit, props),
      optionsStatus(kit, props, !choicesOf(props.options).length),
    ],
  )
}
