const adopted = new Set<string>()

/** Adds the CSS of a part that loads on demand. A constructed sheet needs neither JSS nor a nonce. */
export function adoptCss(css: string): void {
  const sheets = globalThis.document?.adoptedStyleSheets
  if (!sheets || adopted.has(css)) return
  adopted.add(css)
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(css)
  sheets.push(sheet)
}
