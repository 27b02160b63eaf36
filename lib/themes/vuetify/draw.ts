import { h, mergeProps, type Component, type VNode } from 'vue'
import type { Attrs } from '../kit/define'
import type { ControlSpec } from '../kit/primitives'
import { densityOf } from './config'

export type Slots = Record<string, ((scope: never) => unknown) | undefined>

/** `h` for Vuetify's generic components, whose types do not admit attributes. */
export const draw = (
  component: unknown,
  props: Attrs | null,
  slots?: Slots | (() => unknown),
): VNode => h(component as Component, props, slots)

/** Vuetify gives these to an outer element. In capitals they pass it by and reach the input, where HTML ignores case. */
const FOR_THE_INPUT = /^(data-|role$)/

function inputAttrs(attrs: Attrs): Attrs {
  const all: Attrs = {}
  for (const [name, value] of Object.entries(attrs))
    all[FOR_THE_INPUT.test(name) ? name.toUpperCase() : name] = value
  // Vuetify points to a label even where there is none.
  if (attrs['aria-label']) all['aria-labelledby'] = undefined
  return all
}

/** The props that need Vuetify's own line below the control. */
const DETAILS = ['hint', 'counter', 'messages']

/** Vuetify would mount a hidden progress bar in every field. */
const NO_LOADER = { loader: () => null }

interface Control {
  /** The theme's choices, which `additionProps` may override. */
  defaults?: Attrs
  /** What ties the component to the field, which they may not. */
  binding: Attrs
  slots?: Slots
}

/** One of Vuetify's inputs. The field around it draws the notes and errors. */
export function control(
  component: unknown,
  spec: ControlSpec,
  { defaults = {}, binding, slots }: Control,
): VNode {
  const { additionProps = {} } = spec
  const state = {
    density: densityOf(spec.size),
    disabled: !!spec.disabled,
    readonly: !!spec.readonly,
    error: !!spec.invalid,
    hideDetails: DETAILS.some((name) => name in additionProps) ? 'auto' : true,
  }
  const attrs = inputAttrs(spec.attrs)
  const all = mergeProps(state, defaults, attrs, additionProps, binding)
  return draw(component, all, all.loading ? slots : { ...NO_LOADER, ...slots })
}
