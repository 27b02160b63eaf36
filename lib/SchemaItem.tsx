import type { FunctionalComponent, VNodeChild } from 'vue'
import { useFieldContext, type FieldContext, type ItemProps } from './context'
import { isRefused } from './core/values/inspect'
import { ArrayField } from './fields/ArrayField'
import { BooleanField } from './fields/BooleanField'
import { EmptyField, NullField } from './fields/NullField'
import { NumberField } from './fields/NumberField'
import { ObjectField } from './fields/ObjectField'
import { StringField } from './fields/StringField'
import { isHidden } from './state/tree/uiConditions'
import type { Kind } from './state/tree/FieldDescriptor'

const FIELDS: Record<
  Kind,
  (props: ItemProps, context: FieldContext) => VNodeChild
> = {
  string: StringField,
  number: NumberField,
  boolean: BooleanField,
  null: NullField,
  object: ObjectField,
  array: ArrayField,
}

/**
 * One node in, the right field out. Fields are called rather than mounted: that saves
 * a component per field, and the frame survives when a chooser changes the type.
 */
export const SchemaItem: FunctionalComponent<ItemProps> = (props) => {
  const context = useFieldContext()
  const { node } = props
  node.viewSignal.track()
  if (isHidden(node)) return null
  const isShut = !node.parent && isRefused(node.form.store.status.value)
  return (isShut ? EmptyField : FIELDS[node.view.kind])(props, context)
}
SchemaItem.props = ['node', 'isCell', 'control', 'texts']
