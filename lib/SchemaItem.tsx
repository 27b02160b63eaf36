import type { FunctionalComponent } from 'vue'
import type { ItemProps } from './context'
import { ArrayField } from './fields/ArrayField'
import { BooleanField } from './fields/BooleanField'
import { NullField } from './fields/NullField'
import { NumberField } from './fields/NumberField'
import { ObjectField } from './fields/ObjectField'
import { StringField } from './fields/StringField'
import type { Kind } from './state/tree/FieldDescriptor'
import { isHidden } from './state/tree/uiConditions'

const FIELDS: Record<Kind, FunctionalComponent<ItemProps>> = {
  string: StringField,
  number: NumberField,
  boolean: BooleanField,
  null: NullField,
  object: ObjectField,
  array: ArrayField,
}

/** One node in, the field component for its type out. */
export const SchemaItem: FunctionalComponent<ItemProps> = (props) => {
  const { node } = props
  node.renderSignal.track()
  if (isHidden(node)) return null
  const isRefused = !node.parent && node.env.store.isRefused
  const Field = FIELDS[isRefused ? 'null' : node.descriptor.kind]
  return <Field {...props} />
}
SchemaItem.displayName = 'SchemaItem'
