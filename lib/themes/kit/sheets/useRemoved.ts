import { getCurrentInstance, onUnmounted } from 'vue'

/** As `onUnmounted`, but it waits while a leave transition keeps the component's element on the page. */
export function useRemoved(onRemoved: () => void): void {
  const instance = getCurrentInstance()!
  onUnmounted(() => {
    const element = instance.subTree?.el as Node | null | undefined
    if (!element?.isConnected) return onRemoved()
    const observer = new MutationObserver(() => {
      if (element.isConnected) return
      observer.disconnect()
      onRemoved()
    })
    for (const root of [document, element.getRootNode()])
      observer.observe(root, { childList: true, subtree: true })
  })
}
