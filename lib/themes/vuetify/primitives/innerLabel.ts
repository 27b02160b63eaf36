import {
  cloneVNode,
  inject,
  onBeforeUnmount,
  provide,
  ref,
  type InjectionKey,
  type Ref,
  type VNode,
} from 'vue'
import type { FormItemSpec } from '../../kit/primitives'
import type { Slots } from '../draw'

interface Offer {
  item(): FormItemSpec
  /** How many controls inside draw the label themselves. */
  takers: Ref<number>
}

const OFFER: InjectionKey<Offer> = Symbol('Label')

export const isAtSide = ({ frame: { look, place } }: FormItemSpec): boolean =>
  !place && (look.labelPosition ?? 'top') !== 'top'

export const markOf = ({ frame }: FormItemSpec): string | undefined =>
  frame.required && frame.path !== '' ? 'vsf-required' : undefined

/** Offers a field's label to the control that it points to. */
export function offerLabel(item: () => FormItemSpec): Ref<number> {
  const takers = ref(0)
  provide(OFFER, { item, takers })
  return takers
}

/** Takes the label of the field around the control `id`, and gives the slot that makes it float. */
export function useInnerLabel(id: unknown): () => Slots | undefined {
  const offer = inject(OFFER, undefined)
  if (!offer || offer.item().labelFor !== id) return () => undefined
  offer.takers.value++
  onBeforeUnmount(() => offer.takers.value--)
  return () => {
    const item = offer.item()
    const { label } = item
    if (!label || isAtSide(item)) return
    // Vuetify draws it twice, and gives one of the two the same id.
    const own = { id: undefined, class: markOf(item) }
    return { label: () => cloneVNode(label() as VNode, own) }
  }
}
