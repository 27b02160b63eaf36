export { createTheme, type ThemeOptions } from './themes/createTheme'
export { icon } from './themes/kit/icon'
export { statefulWidget as defineWidget } from './themes/kit/define'
export { onLeave } from './themes/kit/focus'
export { scaleOf } from './themes/kit/input/limits'
export { isEditable } from './themes/kit/input/widgetState'

export type {
  ButtonSpec,
  CheckboxSpec,
  ChoiceSpec,
  FilePickerSpec,
  FormItemSpec,
  InputSpec,
  Primitives,
  ProgressSpec,
  SelectEntry,
  SelectSpec,
} from './themes/kit/primitives'
