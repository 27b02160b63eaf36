export { SchemaForm, SchemaForm as default } from './SchemaForm'
export { SchemaField } from './SchemaField'
export { FormItem } from './FormItem'
export { ThemeProvider } from './ThemeProvider'
export { defaultTheme } from './themes/default'
export { widgetProps } from './themes/contract'
export { loadLocale } from './core/locales'

export type {
  CustomKeyword,
  CustomValidate,
  ErrorTree,
  FormError,
  JsonSchema,
  Messages,
  Verdict,
} from './core'
export type { FormSlots, SchemaFormProps } from './formTypes'
export type { SchemaFault } from './core/schema/types'
export type { Rule, UiGroup, UiOption, UiSchema } from './state/uiSchema/types'
export type { FormContext } from './state/props/contextTypes'
export type { CustomFormat } from './state/props/formProps'
export type {
  Action,
  ErrorSummaryFrame,
  FieldFrame,
  FinderFrame,
  FormFrame,
  GapFrame,
  GridFrame,
  GroupFrame,
  JsonTextFrame,
  Option,
  PagesFrame,
  PartialTheme,
  TableFrame,
  Theme,
  WidgetProps,
  WidgetTraits,
} from './themes/contract'
