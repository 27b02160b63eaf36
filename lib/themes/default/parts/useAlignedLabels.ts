import { computed, getCurrentInstance, onMounted, watchEffect } from 'vue'

/** Gives all labels of the calling form one width, while `isOn`. The code for that loads on demand. */
export function useAlignedLabels(isOn: () => boolean): void {
  const form = getCurrentInstance()!
  const isAligned = computed(isOn)
  onMounted(() =>
    watchEffect((onCleanup) => {
      // jsdom has no fonts, and no layout to measure.
      if (!isAligned.value || !document.fonts) return
      let isStopped = false
      let stop: (() => void) | undefined
      onCleanup(() => {
        isStopped = true
        stop?.()
      })
      import('./alignLabels').then(
        ({ alignLabels }) => {
          if (!isStopped) stop = alignLabels(form.subTree.el as HTMLElement)
        },
        // Each label then keeps its own width.
        () => {},
      )
    }),
  )
}
