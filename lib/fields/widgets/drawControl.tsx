import { h, type Component, type VNode, type VNodeChild } from 'vue'
import type { FieldContext, ItemProps } from '../../context'
import type { FieldFrame, WidgetName } from '../../themes/contract'
import { traitsOf, type BuiltInTraits } from '../../themes/traits'
import { drawFrame, frameOf } from '../frame'
import { withFormData } from '../withFormData'
import { inlineRenderOf } from '../inline'
import { chooseWidget } from './chooseWidget'
import { modelPropOf, type Picked } from './hintedWidget'
import { RemoteOptions, type Remote } from './RemoteOptions'
import { WidgetGuard } from './WidgetGuard'
import { modelPropsOf, widgetPropsOf, withAdditions } from './widgetProps'

const NO_ATTRS = {}
/** Stands for the app's slot where a widget that threw is noted. */
const SLOT = 'slot'

/** Without a key, Vue would patch one widget's input into the next one's. */
function keyed(control: VNode | VNode[], name: string): VNode | VNode[] {
  ;(Array.isArray(control) ? control[0] : control).key ??= name
  return control
}

/** A toggle that lists choices has one box for each. */
const frameKind = (
  { frame = 'control', listsChoices }: BuiltInTraits,
  multiple: boolean,
): FieldFrame['kind'] =>
  frame === 'toggle' && listsChoices && multiple ? 'controls' : frame

/** Draws a field as one control. `usual` is the widget that its schema calls for. */
export function drawControl(
  item: ItemProps,
  context: FieldContext,
  usual: WidgetName,
): VNode {
  const { node } = item
  const { ui, kind, path, shape } = node.descriptor
  const { slots } = node.env
  node.trackValue()
  const slot = item.control ?? slots.get(slots.nameFor('field', path))
  const isOwn = slot && node.widget.crashed !== SLOT
  const picked: Partial<Picked> = isOwn
    ? {}
    : chooseWidget(node, context, usual)
  const traits = traitsOf(picked.name, picked.component)
  const frame = frameOf(
    item,
    context,
    frameKind(traits, kind === 'array' && !shape.choices),
  )

  function draw(remote?: Remote): VNodeChild {
    const props = widgetPropsOf(
      node,
      context,
      frame,
      { ...picked, traits },
      remote,
    )
    const key = node.widget.generation
    if (isOwn)
      return (
        <WidgetGuard node={node} widget={SLOT} key={`${SLOT}${key}`}>
          {() => slot(withFormData(props, context.form.root))}
        </WidgetGuard>
      )
    const { component, name, isModel } = picked
    const isBuiltIn = !!name && component === context.builtIn[name]
    const render = isBuiltIn && !ui.additionProps && inlineRenderOf(component)
    if (render) return keyed(render(props, NO_ATTRS), name)
    const modelProp = isModel ? modelPropOf(component!, ui) : undefined
    const all = withAdditions(
      modelProp ? modelPropsOf(node, props, modelProp) : props,
      ui.additionProps,
      modelProp,
    )
    const widget = () => h(component as Component, { ...all, key })
    return isBuiltIn ? (
      widget()
    ) : (
      <WidgetGuard node={node} widget={component}>
        {() => widget()}
      </WidgetGuard>
    )
  }

  const load = ui.options
  return drawFrame(
    context,
    frame,
    () =>
      typeof load === 'function' ? (
        <RemoteOptions node={node} load={load} key={node.uid}>
          {(remote: Remote) => draw(remote)}
        </RemoteOptions>
      ) : (
        draw()
      ),
    item,
  )
}
