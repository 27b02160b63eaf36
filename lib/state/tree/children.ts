import type { UiGroup } from '../uiSchema/types'
import { groupOf, isGroupHidden, isHidden } from './uiConditions'
import type { FieldNode } from './FieldNode'
import { isNamed } from './paths'

export const isPaged = ({ view: { ui } }: FieldNode): boolean =>
  (ui.layout === 'tabs' || ui.layout === 'steps') && !!ui.groups?.length

/** The groups that are not hidden. One with no field left to show is left out. */
export const shownGroups = (node: FieldNode): UiGroup[] =>
  node.view.ui.groups?.filter(
    (group) =>
      !isGroupHidden(group, node) &&
      (!group.fields.length ||
        group.fields.some(
          (key) => isNamed(node, key) && !isHidden(node.child(key)),
        )),
  ) ?? []

export function openPage(node: FieldNode): UiGroup | undefined {
  const pages = shownGroups(node)
  return pages.find(({ name }) => name === node.page) ?? pages[0]
}

export function turnTo(node: FieldNode, page: string | undefined): void {
  if (node.page === page) return
  node.page = page
  node.viewSignal.notify()
  node.form.validation.invalidate()
}

/** Whether a field is on a tab or step that is not open. */
export function isOffPage(node: FieldNode): boolean {
  const group = node.parent && isPaged(node.parent) && groupOf(node)
  return !!group && group !== openPage(node.parent!)
}

/** Makes lazy drawing reach a field. */
export function pin(node: FieldNode): void {
  for (const one of node.chain)
    if (!one.isDrawn) {
      one.isDrawn = true
      one.parent?.viewSignal.notify()
    }
}

/** Draws a field, and opens the tabs, steps and folded objects that it is in. */
export function reveal(node: FieldNode): void {
  pin(node)
  for (const one of node.chain.reverse()) {
    if (isOffPage(one)) turnTo(one.parent!, groupOf(one)!.name)
    if (one !== node && one.view.isFolded) {
      one.isOpened = true
      one.update()
    }
  }
}
