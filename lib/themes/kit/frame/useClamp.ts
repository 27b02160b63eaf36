import { provide, ref, type InjectionKey, type Ref } from 'vue'
import type { Translate } from '../../contract'

/** Tells links whether the text around them is shown in full. Until then they are no tab stops. */
export const IS_UNCLAMPED: InjectionKey<Ref<boolean>> = Symbol('Unclamped')

/** The state of text that is cut short until the user asks for the rest. */
export function useClamp(props: { id: string; label: string; t: Translate }) {
  const isOpen = ref(false)
  provide(IS_UNCLAMPED, isOpen)
  const word = () => props.t(isOpen.value ? 'less' : 'more')
  return {
    isOpen,
    word,
    buttonAttrs: () => ({
      'aria-label': props.label ? `${word()}: ${props.label}` : word(),
      'aria-expanded': isOpen.value,
      'aria-controls': props.id,
      onClick: () => (isOpen.value = !isOpen.value),
    }),
  }
}
