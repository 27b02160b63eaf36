import {
  ElCheckbox,
  ElCheckboxButton,
  ElCheckboxGroup,
  ElRadio,
  ElRadioButton,
  ElRadioGroup,
} from 'element-plus'
import { h, type Component, type VNode } from 'vue'
import type { Option, WidgetProps } from '../../contract'
import type { Attrs } from '../../kit/define'
import { onLeave } from '../../kit/focus'
import { choicesOf, heldValues, isChoice } from '../../kit/choices/options'
import { nameOf } from '../../kit/input/widgetState'
import { clearButton } from './clearButton'
import { ariaMarks, control, model } from './control'
import { optionsStatus } from '../../kit/widgets/optionsStatus'
import { elementKit } from '../primitives'
import { shell } from './shell'
import { tokenOf, tokensIn, valueIn } from '../../kit/choices/tokens'

function choiceComponent(multiple: boolean, variant: unknown): Component {
  if (variant === 'button') return multiple ? ElCheckboxButton : ElRadioButton
  return multiple ? ElCheckbox : ElRadio
}

function entries(
  props: WidgetProps,
  variant: unknown,
  options: Option[],
  allDisabled: boolean,
): VNode[] {
  return options.flatMap((option) => {
    const { label, value, description } = option
    const disabled = allDisabled || !!option.disabled
    const children = entries(props, variant, option.children ?? [], disabled)
    if (!isChoice(option))
      return (
        <div class="vsf-el-choices" role="group" aria-label={label}>
          <div class="vsf-el-note">{label}</div>
          {children}
        </div>
      )
    const choice = h(
      choiceComponent(props.multiple, variant),
      {
        value: tokenOf(value),
        disabled,
        ...(props.multiple && { name: props.path }),
        ...(variant === 'bordered' && { border: true }),
      },
      // Inside the label, a description is read out with its choice.
      () => [
        label,
        description && <div class="vsf-el-note">{description}</div>,
      ],
    )
    return [choice, ...children]
  })
}

/** Radios, or checkboxes when the value is a list. */
export function choiceGroup(props: WidgetProps, { variant, ...attrs }: Attrs) {
  const { id, multiple, aria } = props
  const choices = choicesOf(props.options)
  const held = tokensIn(choices, heldValues(props))
  const toValue = (token: unknown) => valueIn(choices, token)
  // A plain group may not be required, invalid or read-only.
  const binding = multiple
    ? {
        'aria-describedby': aria['aria-describedby'],
        ...model(props, held, (tokens: string[]) =>
          props.onChange(tokens.map(toValue)),
        ),
      }
    : {
        name: id,
        ...ariaMarks(props),
        ...model(props, held[0], (token) => props.onChange(toValue(token))),
      }
  const group = control(
    multiple ? ElCheckboxGroup : ElRadioGroup,
    props,
    attrs,
    {
      defaults: {
        class: [
          'vsf-el-choices',
          choices.some((option) => option.description) && 'vsf-el-described',
        ],
      },
      binding: { ...binding, id, 'aria-label': nameOf(props) },
      slots: {
        default: () => entries(props, variant, props.options, props.disabled),
      },
    },
  )
  return shell(
    props,
    multiple ? { input: { 'aria-invalid': aria['aria-invalid'] } } : {},
    { class: 'vsf-el-wrapping', onFocusout: onLeave(props.onBlur) },
    [
      group,
      !multiple && clearButton(props),
      optionsStatus(elementKit, props, !choices.length),
    ],
  )
}
