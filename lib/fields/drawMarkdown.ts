import { h, shallowRef, type Component, type VNodeChild } from 'vue'
import type { FormEnv } from '../state/tree/FormEnv'

const Markdown = shallowRef<Component>()
let isRequested = false

/** The parser loads on demand. Until then, and on a server, the text stands as it is written. */
function drawMarkdown(text: string): VNodeChild {
  if (!isRequested) {
    isRequested = true
    import('./markdown/Markdown').then(
      (module) => (Markdown.value = module.Markdown),
      console.error,
    )
  }
  return Markdown.value ? h(Markdown.value, { text }) : text
}

export const markdownOf = ({
  settings,
  host,
}: FormEnv): typeof drawMarkdown | undefined =>
  settings.markdown && host.isLive.value ? drawMarkdown : undefined
