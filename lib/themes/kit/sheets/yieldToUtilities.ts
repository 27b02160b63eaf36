import { adoptCss } from './adoptCss'

const done = new WeakSet<CSSStyleSheet>()

function hasUtilities(sheet: CSSStyleSheet): boolean {
  try {
    return [...sheet.cssRules].some(
      (rule) => (rule as CSSLayerBlockRule).name === 'utilities',
    )
  } catch {
    // A sheet from another origin cannot be read.
    return false
  }
}

interface Block {
  cssRules?: Iterable<unknown>
  style?: CSSStyleDeclaration
}

function revertAll({ cssRules = [], style }: Block): void {
  for (const name of [...(style ?? [])])
    style!.setProperty(name, 'revert-layer')
  for (const rule of cssRules) revertAll(rule as Block)
}

/**
 * Tailwind 4's classes are in the cascade layer `utilities`, and lose to any rule outside a layer.
 * A theme that simply moved into a layer would lose to every CSS reset. So its rules stay where they
 * are, and still outrank a reset, but each defers to a copy in a layer just below those classes.
 */
export function yieldToUtilities(element: HTMLStyleElement): void {
  const { sheet, textContent } = element
  const root = element.getRootNode() as Document | ShadowRoot
  if (!sheet || done.has(sheet) || !root.adoptedStyleSheets) return
  if (![...root.styleSheets, ...root.adoptedStyleSheets].some(hasUtilities))
    return
  // Adopted sheets come last, so this leaves the order of the page's layers alone.
  adoptCss(`@layer utilities.vsf{${textContent}}`)
  revertAll(sheet)
  done.add(sheet)
}
