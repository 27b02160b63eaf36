import type { Plugin, Rule } from 'jss'
import { createUseStyles, jss } from 'vue-jss'
import { adoptInto } from './adoptCss'
import { useShadowRoot } from './shadowRoots'
import { useRemoved } from './useRemoved'
import { yieldToUtilities } from './yieldToUtilities'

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

function styleElement(css: string): HTMLStyleElement {
  const element = document.createElement('style')
  const meta = document.querySelector<HTMLMetaElement>(
    'meta[property=csp-nonce]',
  )
  // Vite writes `nonce`, and others `content`.
  const nonce = meta?.nonce || meta?.content
  if (nonce) element.setAttribute('nonce', nonce)
  element.textContent = css
  return element
}

/** Gives a composable that keeps the sheet in the head until the last calling component has left the page. */
function headSheet(name: string, css: string): () => void {
  const element = styleElement('')
  let users = 0
  let detach: (() => unknown) | undefined
  // vue-jss would detach the sheet before a leave transition has begun.
  const lateDetach: Plugin = {
    onProcessSheet(sheet) {
      if (detach) return
      detach = sheet!.detach.bind(sheet)
      sheet!.detach = () => sheet!
    },
  }
  // First in the head, so that the app's own CSS wins.
  const insertionPoint = document.createComment(name)
  document.head.prepend(insertionPoint)
  jss.setup({ insertionPoint }).use(finishedCss, lateDetach)
  const useSheet = createUseStyles(
    { [FINISHED]: { content: css } },
    { name, element },
  )
  return () => {
    useSheet()
    yieldToUtilities(element)
    users++
    useRemoved(() => --users || detach!())
  }
}

/** Gives a composable that keeps a theme's one style sheet on the page, and in the shadow root of the calling component. */
/* @__NO_SIDE_EFFECTS__ */
export function globalSheet(name: string, css: string): () => void {
  const copies = new WeakMap<ShadowRoot, HTMLStyleElement>()
  let useHeadSheet: (() => void) | undefined
  return () => {
    if (typeof document === 'undefined') return
    // A shadow root needs it too: it inherits the variables from the page.
    useHeadSheet ??= headSheet(name, css)
    useHeadSheet()
    useShadowRoot((root) => {
      const copy = copies.get(root) ?? styleElement(css)
      copies.set(root, copy)
      if (!copy.parentNode) root.prepend(copy)
      adoptInto(root)
      yieldToUtilities(copy)
    })
  }
}
