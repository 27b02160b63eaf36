import { copyOfValue } from '../state/api/payloads'
import type { FieldNode } from '../state/tree/FieldNode'

export interface FormDataProp<Value = unknown> {
  /** A copy of the form's whole value. A slot that reads it is drawn again after every edit. */
  readonly formData: Value
}

/** Adds `formData` to a slot's props. It is left out when they are spread, and costs nothing until it is read. */
export const withFormData = <Props extends object>(
  props: Props,
  root: FieldNode,
): Props & FormDataProp =>
  Object.defineProperty(props, 'formData', {
    get: () => copyOfValue(root),
    configurable: true,
  }) as Props & FormDataProp
