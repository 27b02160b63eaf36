import {
  inject,
  type Component,
  type FunctionalComponent,
  type InjectionKey,
  type Ref,
  type Slot,
} from 'vue'
import type { Form } from './state/Form'
import type { FieldNode } from './state/tree/FieldNode'
import type { FieldFrame, Look, Theme } from './themes/contract'

export interface ItemProps {
  node: FieldNode
  /** It stands in a table, under a column heading. */
  isCell?: boolean
  /** The app's own control, in place of the widget or the inner fields. */
  control?: Slot
  /** The app's attributes for the field's wrapper. */
  attrs?: Record<string, unknown>
  /** Texts that beat the schema's and the hints'. */
  texts?: Partial<
    Pick<FieldFrame, 'label' | 'description' | 'help' | 'required'>
  >
  /** The app's own label, which beats the form's label slots. */
  labelSlot?: Slot
  /** Settings that beat the form's, for this field's frame. */
  ownLook?: Look
}

export interface FieldContext {
  form: Form
  /** Handed down, so that no field imports it and there is no cycle. */
  SchemaItem: FunctionalComponent<ItemProps>
  theme: Readonly<Ref<Theme>>
  look: Readonly<Ref<Look>>
  /** The library's own widgets, which need no guard around them. */
  builtIn: Theme['widgets']
  /** A component that the app has registered under this name. */
  registered(name: string): Component | undefined
  /** Runs after the click in progress, if there is one. */
  afterClick(run: () => void): void
}

export const FIELD_CONTEXT: InjectionKey<FieldContext> = Symbol('SchemaForm')

export function useFieldContext(): FieldContext {
  const context = inject(FIELD_CONTEXT, undefined)
  if (!context) throw new Error('<SchemaField> must be inside a <SchemaForm>.')
  return context
}
