import { branchLabels, branchText } from '../core/schema/unions/branchLabels'
import { switchBranch } from '../state/edits/branches'
import { keepFocus } from '../state/focus/FieldFocus'
import { isDisabled, isReadonly } from '../state/tree/uiConditions'
import type { FieldNode } from '../state/tree/FieldNode'
import { idOf, labelOf } from '../state/tree/paths'
import type { Chooser } from '../themes/contract'

const NO_CHOOSERS: Chooser[] = []

export function choosersOf(node: FieldNode): Chooser[] {
  const { shape, sources } = node.view
  if (!shape.unions.length) return NO_CHOOSERS
  const { t } = node.form
  return shape.unions
    .filter(({ mode }) => mode === 'chooser')
    .map((state, level) => {
      const { union, offered, selected } = state
      const { keyword, branches } = union
      const id = `${idOf(node)}-branch${level}`
      const hinted = (index: number) =>
        keyword === 'type'
          ? undefined
          : sources.find((hints) => hints[keyword]?.[index]?.title)?.[keyword]![
              index
            ].title
      return {
        id,
        label: [t('kind'), labelOf(node)].filter(Boolean).join(': '),
        branches: branchLabels(state, t).map(
          (label, index) => hinted(offered[index]) ?? label,
        ),
        selected: offered.indexOf(selected!),
        description: branchText(branches[selected!], 'description'),
        disabled: isDisabled(node) || isReadonly(node),
        select(index) {
          switchBranch(node, state, offered[index])
          void keepFocus(node, `[id="${id}"]`, '[data-role=branch]')
        },
      }
    })
}
