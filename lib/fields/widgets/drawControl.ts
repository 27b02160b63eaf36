import { h, type Component, type VNode, type VNodeChild } from 'vue'
import type { FieldContext, ItemProps } from '../../context'
import type { FieldFrame, WidgetName } from '../../themes/contract'
import { drawFrame, frameOf } from '../frame'
import { inlineRenderOf } from '../inline'
import { chooseWidget } from './controls'
import { Guard } from './Guard'
import type { Picked } from './pickWidget'
import { RemoteOptions, type Remote } from './RemoteOptions'
import { modelPropsOf, widgetPropsOf, withAdditions } from './widgetProps'

const SEVERAL_CONTROLS = /^(radio|rate|\w+range)$/

const NO_ATTRS = {}

/** Without a key, Vue would patch one widget's input into the next one's. */
function keyed(control: VNode | VNode[], name: string): VNode | VNode[] {
  ;(Array.isArray(control) ? control[0] : control).key ??= name
  return control
}

function frameKind(
  name: string | undefined,
  multiple: boolean,
): FieldFrame['kind'] {
  if (name === 'checkbox') return multiple ? 'controls' : 'toggle'
  if (name === 'switch') return 'toggle'
  return name && SEVERAL_CONTROLS.test(name) ? 'controls' : 'control'
}

/** Draws a field as one control. `usual` is the widget that its schema calls for. */
export function drawControl(
  item: ItemProps,
  context: FieldContext,
  usual: WidgetName,
): VNodeChild {
  const { node } = item
  const { ui, kind, path, shape } = node.view
  const { slots } = node.form
  node.valueSignal.track()
  const slot = item.control ?? slots.get(slots.nameFor('field', path))
  const isOwn = slot && node.brokenWidget !== 'slot'
  const picked: Partial<Picked> = isOwn
    ? {}
    : chooseWidget(node, context, usual)
  const frame = frameOf(
    item,
    context,
    frameKind(picked.name, kind === 'array' && !shape.choices),
  )

  function draw(remote?: Remote): VNodeChild {
    const props = widgetPropsOf(node, context, frame, picked, remote)
    if (isOwn)
      return h(Guard, { node, widget: 'slot' }, { default: () => slot(props) })
    const { component, name, isModel } = picked
    const isBuiltIn = !!name && component === context.builtIn[name]
    const render = isBuiltIn && !ui.additionProps && inlineRenderOf(component)
    if (render) return keyed(render(props, NO_ATTRS), name)
    const all = withAdditions(
      isModel ? modelPropsOf(node, props) : props,
      ui.additionProps,
    )
    const widget = () =>
      h(component as Component, { ...all, key: node.generation })
    return isBuiltIn
      ? widget()
      : h(Guard, { node, widget: component }, { default: widget })
  }

  const load = ui.options
  return drawFrame(context, frame, () =>
    typeof load === 'function'
      ? h(RemoteOptions, { node, load }, { default: draw })
      : draw(),
  )
}
