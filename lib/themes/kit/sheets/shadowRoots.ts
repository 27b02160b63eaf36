import { getCurrentInstance, onMounted, onUnmounted } from 'vue'

const byForm = new Map<object, ShadowRoot>()

/** The page, and each shadow root that holds a form. Neither ids nor styles reach from one into another. */
export const roots = (): (Document | ShadowRoot)[] => [
  document,
  ...byForm.values(),
]

/** Called in the setup of a theme's `Form`. `onFound` runs if it is mounted in a shadow root. */
export function useShadowRoot(onFound: (root: ShadowRoot) => void): void {
  const form = getCurrentInstance()!
  onMounted(() => {
    const root = (form.subTree.el as Node).getRootNode()
    if (!(root instanceof window.ShadowRoot)) return
    byForm.set(form, root)
    onFound(root)
  })
  onUnmounted(() => byForm.delete(form))
}
