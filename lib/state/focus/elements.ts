import { findWrapper, focusableIn } from '../../utils/dom'
import type { FieldNode } from '../tree/FieldNode'

const CONTROLS = [
  'input[type=radio]:checked',
  'input,select,textarea',
  'button[data-action=add-field]',
  'button[data-action=add]',
  ':not([data-action])',
]

export const wrapperOf = ({
  env,
  descriptor,
}: FieldNode): HTMLElement | undefined =>
  findWrapper(env.host.element(), descriptor.path)

/** Where a user who is sent to a field wants to be. */
export function firstControl(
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
