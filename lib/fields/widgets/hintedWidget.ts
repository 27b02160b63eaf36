import { toRaw, type Component } from 'vue'
import type { FieldContext } from '../../context'
import { own, toArray } from '../../core/json'
import { warnUnknown } from '../../core/warn'
import type { FieldNode } from '../../state/tree/FieldNode'
import type { UiSchema } from '../../state/uiSchema/types'

export interface Picked {
  component: Component
  /** Set for a widget picked by name. */
  name?: string
  /** It takes `v-model` rather than `widgetProps`. */
  isModel?: boolean
}

export function namedWidget(
  { form, theme }: FieldContext,
  name: string,
): Picked | undefined {
  const component =
    own(form.env.settings.widgets, name) ?? own(theme.value.widgets, name)
  return component
    ? { name, component: toRaw(component as Component) }
    : undefined
}

function declares(component: Component, name: string): boolean {
  const { props } = component as { props?: unknown }
  return Array.isArray(props)
    ? props.includes(name)
    : own(props, name) !== undefined
}

const takesModel = (component: Component): boolean =>
  declares(component, 'modelValue')

/** The prop that a `v-model` component takes its value in. Naive UI and Ant Design Vue call it `value`. */
export const modelPropOf = (
  component: Component,
  { modelProp }: UiSchema,
): string =>
  modelProp ??
  (!takesModel(component) && declares(component, 'value')
    ? 'value'
    : 'modelValue')

const warned = new WeakSet<object>()

function byName(
  node: FieldNode,
  context: FieldContext,
  name: string,
  isModel: boolean,
): Picked | undefined {
  const widget = namedWidget(context, name)
  if (widget && !isModel)
    return takesModel(widget.component)
      ? { component: widget.component, isModel: true }
      : widget
  // A name is only ever looked up. It never becomes a native element.
  const component =
    context.registered(name) ??
    (own(node.env.settings.widgets, name) && widget?.component)
  if (component)
    return {
      component: component as Component,
      isModel: isModel || takesModel(component as Component),
    }
  if (warned.has(node.descriptor.ui)) return
  warned.add(node.descriptor.ui)
  const known = Object.keys({
    ...((isModel || context.theme.value.widgets) as object),
    ...node.env.settings.widgets,
  })
  warnUnknown(isModel ? 'component' : 'widget', name, known)
}

/** The widget or component that the app asked for, through the hints or a custom format. */
export function hintedWidget(
  node: FieldNode,
  context: FieldContext,
): Picked | undefined {
  const { ui, shape, isMisfit, isPresent } = node.descriptor
  if (isMisfit && isPresent) return
  const hinted = ui.component ?? ui.widget
  if (typeof hinted === 'string')
    return byName(node, context, hinted, !!ui.component)
  if (hinted)
    return {
      component: hinted as Component,
      isModel: !!ui.component || takesModel(hinted as Component),
    }
  const { format } = shape.keywords
  const component =
    format === undefined
      ? undefined
      : toArray(node.env.props.customFormats).find(
          ({ name }) => name === format,
        )?.component
  return (
    component && { component: toRaw(component), isModel: takesModel(component) }
  )
}
