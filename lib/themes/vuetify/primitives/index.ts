import { VChip } from 'vuetify/components/VChip'
import { VProgressLinear } from 'vuetify/components/VProgressLinear'
import type { BaseKit } from '../../default/primitives'
import type { Primitives } from '../../kit/primitives'
import { selectChooser } from '../../kit/widgets/select'
import { draw } from '../draw'
import { button } from './button'
import { formItem } from './fieldFrame'
import { filePicker } from './FilePicker'
import { select } from './Select'
import { stepper } from './stepper'
import { input } from './TextBox'
import { checkbox, choice } from './toggles'

export const primitives: Primitives = {
  button,
  input,
  select,
  checkbox,
  choice,
  formItem,
  filePicker,
  stepper,
  progress: ({ label, fraction }) =>
    draw(VProgressLinear, {
      class: 'vsf-main',
      'aria-label': label,
      color: 'primary',
      indeterminate: fraction === undefined,
      modelValue: (fraction ?? 0) * 100,
    }),
  tag: (text) => draw(VChip, { text, size: 'x-small', label: true }),
}

/** For the theme's own widgets and parts to draw shared pieces with. */
export const kit: BaseKit = {
  ...primitives,
  prefix: 'vsf',
  chooser: /* @__PURE__ */ selectChooser('vsf', select),
}
