export const isEnabled = (element: Element): boolean =>
  !element.hasAttribute('disabled')

/** What has focus in a node's own tree. For a shadow root, `document.activeElement` is only its host. */
export const focusedNear = (node: Node | null | undefined) =>
  (node?.getRootNode() as Document | undefined)?.activeElement as
    HTMLElement | null | undefined

// Filtered in code: jsdom, where apps test, takes minutes over `:disabled` in nested fieldsets.
export const focusableIn = (wrapper: Element | undefined): HTMLElement[] =>
  [
    ...(wrapper?.querySelectorAll<HTMLElement>(
      'input,select,textarea,button,a[href],[tabindex],[contenteditable]',
    ) ?? []),
  ].filter(
    (element) =>
      isEnabled(element) &&
      element.getAttribute('tabindex') !== '-1' &&
      element.getAttribute('type') !== 'hidden',
  )

/** The element that is marked with a field's path. */
export function findWrapper(
  form: Element | undefined,
  path: string,
): HTMLElement | undefined {
  // A key can hold anything, so only a plain path goes into a selector.
  if (/^[\w/-]*$/.test(path))
    return (
      form?.querySelector<HTMLElement>(`[data-path="${path}"]`) ?? undefined
    )
  const wrappers = form?.querySelectorAll<HTMLElement>('[data-path]') ?? []
  return [...wrappers].find(({ dataset }) => dataset.path === path)
}

/** Opens each closed `<details>` around an element, which cannot take focus inside one. */
export function openDetailsAround(element: Element): void {
  for (let one = element.parentElement; one; one = one.parentElement)
    if (
      one instanceof HTMLDetailsElement &&
      !one.querySelector('summary')?.contains(element)
    )
      one.open = true
}
