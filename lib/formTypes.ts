import type {
  ComponentPublicInstance,
  ExtractPublicPropTypes,
  HTMLAttributes,
  PublicProps,
} from 'vue'
import type { SchemaFault } from './core/schema/types'
import type { ErrorTree } from './core/validation/customValidate'
import type { FormError } from './core/validation/issues'
import type { FormContext } from './state/props/contextTypes'
import type { schemaFormProps } from './state/props/formProps'
import type { GroupSlotProps } from './fields/layouts/groups'
import type { WidgetProps } from './themes/contract'

export interface LabelSlotProps {
  label: string
  required: boolean
  path: string
}

/** The slots of `SchemaForm`, with what each receives. */
export type FormSlots = {
  /** After the fields, for buttons. */
  default?: (props: { isLastStep: boolean }) => unknown
  /** In place of all fields. The app puts each `<SchemaField path>` where it likes. */
  layout?: () => unknown
  group?: (props: GroupSlotProps) => unknown
  'group-header'?: (props: GroupSlotProps) => unknown
} & {
  [name: `field:${string}`]: (props: WidgetProps) => unknown
  [name: `label:${string}`]: (props: LabelSlotProps) => unknown
  [name: `group:${string}` | `group-header:${string}`]: (
    props: GroupSlotProps,
  ) => unknown
}

type Handler<Value> = (value: NoInfer<Value>) => void

/** The props and events whose types follow the value's. */
interface ValueProps<Value> {
  value?: Value
  modelValue?: Value
  onChange?: Handler<Value> | Handler<Value>[]
  'onUpdate:value'?: Handler<Value>
  'onUpdate:modelValue'?: Handler<Value>
  customValidate?(data: NoInfer<Value>, errors: ErrorTree): unknown
  /** The value through `serialize`, only when it is valid. */
  onSubmit?(payload: unknown): void
  onInvalid?(errors: FormError[]): void
  onValidate?(path: string, valid: boolean, errors: FormError[]): void
  onSchemaError?(fault: SchemaFault): void
}

export type SchemaFormProps<Value = unknown> = ValueProps<Value> &
  Omit<ExtractPublicPropTypes<typeof schemaFormProps>, keyof ValueProps<Value>>

type AllProps<Value> = SchemaFormProps<Value> &
  PublicProps &
  Pick<HTMLAttributes, 'id' | 'role' | 'dir'> & {
    name?: string
    autocomplete?: string
  }

/** Generic, so that `onChange` hands back the type that `value` has. */
export type SchemaFormComponent = new <Value = unknown>(
  props: AllProps<Value>,
) => Omit<ComponentPublicInstance, '$props' | '$slots'> &
  FormContext & { $props: AllProps<Value>; $slots: FormSlots }
