import { onBeforeUnmount, onMounted } from 'vue'

/** Listens while the calling component is mounted, ahead of any element that could stop the event. */
export function useListener(
  target: () => EventTarget,
  types: string[],
  listen: (event: Event) => void,
): void {
  onMounted(() => {
    for (const type of types) target().addEventListener(type, listen, true)
  })
  onBeforeUnmount(() => {
    for (const type of types) target().removeEventListener(type, listen, true)
  })
}
