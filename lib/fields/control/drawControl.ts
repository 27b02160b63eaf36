import { h, type Component, type VNodeChild } from 'vue'
import type { FieldContext, ItemProps } from '../../context'
import type { FieldFrame, WidgetName } from '../../themes/contract'
import { drawFrame, frameOf } from '../frame'
import { chooseWidget } from './controls'
import { Guard } from './Guard'
import type { Picked } from './pickWidget'
import { RemoteOptions, type Remote } from './RemoteOptions'
import { modelPropsOf, widgetPropsOf, withAdditions } from './widgetProps'

const SEVERAL_CONTROLS = /^(radio|rate|\w+range)$/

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
    const all = withAdditions(
      isModel ? modelPropsOf(node, props) : props,
      ui.additionProps,
    )
    const widget = () => h(component as Component, all)
    return name && component === context.builtIn[name]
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
