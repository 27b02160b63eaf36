import { h } from 'vue'
import { VColorPicker } from 'vuetify/components/VColorPicker'
import { plainWidget, type Attrs } from '../../kit/define'
import { nameWithin } from '../../kit/input/widgetState'
import { draw } from '../draw'
import { fieldBox } from './fieldBox'
import { PickerBox } from './PickerBox'

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i

/** The text box shows any value as it is; the picker knows hex colours only. */
export const ColorWidget = plainWidget((props, { pickerProps, ...attrs }) => {
  const color = HEX.test(props.text) ? props.text : undefined
  const mode = color?.length === 9 || color?.length === 5 ? 'hexa' : 'hex'
  return h(PickerBox, {
    box: fieldBox(props, attrs, { spellcheck: false, dir: 'ltr' }),
    name: nameWithin(props, props.t('pickColor')),
    button: {
      icon: '$color',
      ...(color && {
        class: 'vsf-tool vsf-swatch',
        style: { '--vsf-swatch': color },
      }),
    },
    picker: () =>
      draw(VColorPicker, {
        mode,
        hideInputs: true,
        ...(pickerProps as Attrs),
        modelValue: color,
        'onUpdate:modelValue': (picked: string | null) =>
          picked && props.onChange(picked.toLowerCase()),
      }),
    leave: props.onBlur,
  })
})
