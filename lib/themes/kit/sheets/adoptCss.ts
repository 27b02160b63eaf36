import { roots } from './shadowRoots'

const sheets = new Map<string, CSSStyleSheet>()

/** Gives a root all the CSS that has been adopted so far. */
export function adoptInto({ adoptedStyleSheets }: DocumentOrShadowRoot): void {
  for (const sheet of sheets.values())
    if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet)
}

/** Adds CSS after the page's own, as for a part that loads on demand. A constructed sheet needs neither JSS nor a nonce. */
export function adoptCss(css: string): void {
  if (!globalThis.document?.adoptedStyleSheets || sheets.has(css)) return
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(css)
  sheets.set(css, sheet)
  roots().forEach(adoptInto)
}
