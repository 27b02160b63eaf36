import {
  getCurrentInstance,
  inject,
  onMounted,
  shallowRef,
  ssrContextKey,
  type ShallowRef,
} from 'vue'

/** `false` on a server and while hydrating, when nothing may depend on the user's machine. */
export function useIsLive(): ShallowRef<boolean> {
  const isHydrating = !!getCurrentInstance()!.vnode.el
  const isLive = shallowRef(!isHydrating && !inject(ssrContextKey, undefined))
  onMounted(() => (isLive.value = true))
  return isLive
}
