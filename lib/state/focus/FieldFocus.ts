import { nextTick } from 'vue'
import { hostOf } from '../errors/placement'
import type { FieldNode } from '../tree/FieldNode'
import { reveal } from '../tree/children'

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

const isEnabled = (element: Element): boolean =>
  !element.hasAttribute('disabled')

const CONTROLS = [
  'input[type=radio]:checked',
  'input,select,textarea',
  'button[data-action=add]',
  ':not([data-action])',
]

export function wrapperOf({ form, view }: FieldNode): HTMLElement | undefined {
  const root = form.host.element()
  // A key can hold anything, so only a plain path goes into a selector.
  if (/^[\w/-]*$/.test(view.path))
    return (
      root?.querySelector<HTMLElement>(`[data-path="${view.path}"]`) ??
      undefined
    )
  const wrappers = root?.querySelectorAll<HTMLElement>('[data-path]') ?? []
  return [...wrappers].find(({ dataset }) => dataset.path === view.path)
}

function firstControl(
  wrapper: HTMLElement,
  isLeaf: boolean,
): HTMLElement | undefined {
  const all = focusableIn(wrapper)
  const inner = all.filter(
    (element) => !element.closest('[data-role=key],[data-role=branch]'),
  )
  for (const selector of CONTROLS.slice(isLeaf ? 0 : 1)) {
    const found = inner.find((element) => element.matches(selector))
    if (found) return found
  }
  return all[0]
}

/** A page that scrolls smoothly could miss its mark, as fields are drawn on the way. */
function jumpIfFar(element: HTMLElement): void {
  const { top } = element.getBoundingClientRect()
  const { innerHeight } = window
  if (top < -innerHeight || top > 2 * innerHeight)
    element.scrollIntoView({ block: 'center', behavior: 'instant' })
}

/** Focuses a field's first control, or the first of its own elements that one of `preferred` selects. */
export async function focusField(
  target: FieldNode,
  ...preferred: string[]
): Promise<void> {
  reveal(target)
  await nextTick()
  const node = hostOf(target, true)
  const wrapper = wrapperOf(node)
  if (!wrapper) return
  const [wanted] = preferred.flatMap((selector) =>
    [...wrapper.querySelectorAll<HTMLElement>(selector)].filter(
      (element) =>
        isEnabled(element) && element.closest('[data-path]') === wrapper,
    ),
  )
  const element = wanted ?? firstControl(wrapper, node.view.isLeaf) ?? wrapper
  if (element === wrapper) wrapper.tabIndex = -1
  element.focus()
  if (node.form.gaps) jumpIfFar(element)
  if (wanted instanceof HTMLInputElement) wanted.select()
}

/** A change of type draws the field anew, and the browser then drops focus to the page. */
export async function keepFocus(
  node: FieldNode,
  ...preferred: string[]
): Promise<void> {
  await nextTick()
  const page = wrapperOf(node)?.ownerDocument
  if (page && page.activeElement === page.body)
    await focusField(node, ...preferred)
}
