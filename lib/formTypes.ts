import type {
  ComponentPublicInstance,
  ExtractPublicPropTypes,
  HTMLAttributes,
  PublicProps,
} from 'vue'
import type { StandardSchema } from './core/schema/standard'
import type { FormDataProp } from './fields/withFormData'
import type { JsonSchema, SchemaFault } from './core/schema/types'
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
export type FormSlots<Value = unknown> = {
  /** After the fields, for buttons. */
  default?: (props: { isLastStep: boolean }) => unknown
  /** In place of all fields. The app puts each `<SchemaField path>` where it likes. */
  layout?: () => unknown
  group?: (props: GroupSlotProps<Value>) => unknown
  'group-header'?: (props: GroupSlotProps<Value>) => unknown
} & {
  [name: `field:${string}`]: (
    props: WidgetProps & FormDataProp<Value>,
  ) => unknown
  [name: `label:${string}`]: (
    props: LabelSlotProps & FormDataProp<Value>,
  ) => unknown
  [name: `group:${string}` | `group-header:${string}`]: (
    props: GroupSlotProps<Value>,
  ) => unknown
}

type Handler<Value> = (value: NoInfer<Value>) => void

/** The props and events whose types follow the value's. */
interface ValueProps<Value, Payload> {
  /** `undefined` and `null` stand for one that is still loading. */
  schema: StandardSchema<Value> | JsonSchema | null | undefined
  value?: Value
  modelValue?: Value
  onChange?: Handler<Value> | Handler<Value>[]
  'onUpdate:value'?: Handler<Value>
  'onUpdate:modelValue'?: Handler<Value>
  customValidate?(data: NoInfer<Value>, errors: ErrorTree): unknown
  /** The value through `serialize`, only when it is valid. Type the parameter where `serialize` changes its shape. */
  onSubmit?(payload: Payload): unknown
  onInvalid?(errors: FormError[]): void
  onValidate?(path: string, valid: boolean, errors: FormError[]): void
  onSchemaError?(fault: SchemaFault): void
}

export type SchemaFormProps<Value = unknown, Payload = unknown> = ValueProps<
  Value,
  Payload
> &
  Omit<
    ExtractPublicPropTypes<typeof schemaFormProps>,
    keyof ValueProps<Value, Payload>
  >

type AllProps<Value, Payload> = SchemaFormProps<Value, Payload> &
  PublicProps &
  Pick<HTMLAttributes, 'id' | 'role' | 'dir'> & {
    name?: string
    autocomplete?: string
  }

/** Generic, so that `onChange` hands back the type that `value` has. */
export type SchemaFormComponent = new <Value = unknown, Payload = Value>(
  props: AllProps<Value, Payload>,
) => Omit<ComponentPublicInstance, '$props' | '$slots'> &
  FormContext<Value> & {
    $props: AllProps<Value, Payload>
    $slots: FormSlots<Value>
  }
