import { onMounted, onUnmounted, shallowRef, useId, type ShallowRef } from 'vue'
import { useIsLive } from './useIsLive'

/** Only mounted forms are listed, so nothing is kept on a server. */
const inUse = new Set<string>()

function unused(base: string): string {
  let id = base
  for (let number = 2; inUse.has(id); number++) id = `${base}x${number}`
  return id
}

/** `useId` survives hydration, but repeats between two apps on a page. */
export function useFormId(): ShallowRef<string> {
  const base = `vsf-${useId()}`.replace(/[^\w-]/g, '_')
  const id = shallowRef(useIsLive().value ? unused(base) : base)
  onMounted(() => inUse.add((id.value = unused(id.value))))
  onUnmounted(() => inUse.delete(id.value))
  return id
}
