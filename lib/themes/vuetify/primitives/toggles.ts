import { h, type VNode } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VCheckbox } from 'vuetify/components/VCheckbox'
import { VRadio } from 'vuetify/components/VRadio'
import { VSwitch } from 'vuetify/components/VSwitch'
import type { ChoiceSpec, Primitives } from '../../kit/primitives'
import { densityOf, useAppDefault } from '../config'
import { control, draw } from '../draw'

const ticking = (checked: boolean, onChange: (checked: boolean) => void) => ({
  trueValue: true,
  falseValue: false,
  modelValue: checked,
  'onUpdate:modelValue': (value: unknown) => onChange(value === true),
})

export const checkbox: Primitives['checkbox'] = (spec) => {
  const isSwitch = spec.type === 'switch'
  return control(isSwitch ? VSwitch : VCheckbox, spec, {
    binding: {
      // The role has no third state, so `null` is announced as a mixed checkbox.
      role: isSwitch && !spec.mixed ? 'switch' : undefined,
      indeterminate: spec.mixed,
      // Without a listener, Vuetify keeps this state itself.
      'onUpdate:indeterminate': () => {},
      ...ticking(spec.checked, spec.onChange),
    },
  })
}

/** A radio in no `VRadioGroup`, which has no place for headings. It takes the app's defaults for one all the same. */
function Radio({ spec }: { spec: ChoiceSpec }): VNode {
  const appDefault = useAppDefault()
  const inherited = (prop: string) =>
    appDefault('VRadio', prop) ?? appDefault('VRadioGroup', prop)
  return draw(VRadio, {
    color: inherited('color'),
    density: densityOf(spec.size) ?? inherited('density'),
    error: spec.field?.aria['aria-invalid'],
    ...spec.attrs,
    ...spec.additionProps,
    disabled: spec.disabled,
    readonly: spec.readonly,
    ...ticking(spec.checked, spec.onToggle),
  })
}

/** A button of a `VBtnToggle` in looks. The input that covers it keeps the browser's keys and roles. */
function segment(spec: ChoiceSpec): VNode {
  const { type, checked, disabled } = spec
  const look = {
    tag: 'label',
    class: 'vsf-segment vsf-covered',
    variant: 'outlined',
    active: checked,
    activeColor: 'primary',
    tabindex: undefined,
    ...spec.additionProps,
    disabled,
  }
  const box = {
    ...spec.attrs,
    type,
    checked,
    disabled,
    onChange: spec.onToggle,
  }
  return draw(VBtn, look, () => [h('input', box), spec.label])
}

/** The browser would untick the other radios, of which Vuetify knows nothing. */
const refuse = (event: Event) => event.preventDefault()

export const choice: Primitives['choice'] = (spec) => {
  const { variant, checked, disabled } = spec
  if (spec.readonly)
    spec = { ...spec, attrs: { ...spec.attrs, onClick: refuse } }
  if (variant === 'button') return segment(spec)
  const classes = [
    'vsf-choice',
    variant === 'bordered' && ['vsf-bordered', checked && 'vsf-chosen'],
  ]
  return h('label', { class: classes }, [
    spec.type === 'radio'
      ? h(Radio, { spec })
      : control(VCheckbox, spec, { binding: ticking(checked, spec.onToggle) }),
    h('span', { class: disabled && 'vsf-disabled' }, spec.label),
  ])
}
