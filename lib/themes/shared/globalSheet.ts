import type { Plugin, Rule } from 'jss'
import { createUseStyles, jss } from 'vue-jss'

const FINISHED = '@finished'

/** Lets a sheet hold CSS that is written out already. */
const finishedCss: Plugin = {
  onCreateRule: (key, style, options) =>
    (key === FINISHED && {
      type: key,
      key,
      options,
      toString: () => (style as { content: string }).content,
    }) as unknown as Rule,
}

/** Gives a composable that keeps a theme's one style sheet on the page while the calling component lives. */
/* @__NO_SIDE_EFFECTS__ */
export function globalSheet(name: string, css: string): () => void {
  let useSheet: (() => unknown) | undefined
  return () => {
    if (typeof document === 'undefined') return
    if (!useSheet) {
      // First in the head, so that the app's own CSS wins.
      const insertionPoint = document.createComment(name)
      document.head.prepend(insertionPoint)
      jss.setup({ insertionPoint }).use(finishedCss)
      useSheet = createUseStyles({ [FINISHED]: { content: css } }, { name })
    }
    useSheet()
  }
}
