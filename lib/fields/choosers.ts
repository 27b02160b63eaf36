import { branchLabels, branchText } from '../core/schema/unions/branchLabels'
import { switchBranch } from '../state/edits/branches'
import type { Form } from '../state/Form'
import { isDisabled, isReadonly } from '../state/tree/uiConditions'
import type { FieldNode } from '../state/tree/FieldNode'
import { idOf, labelOf } from '../state/tree/paths'
import { tagUnionOf } from '../state/tree/tagUnion'
import type { Chooser } from '../themes/contract'

const NO_CHOOSERS: Chooser[] = []

export function choosersOf(
  node: FieldNode,
  { editor, focus }: Form,
): Chooser[] {
  const { shape, sources } = node.descriptor
  if (!shape.unions.length) return NO_CHOOSERS
  const { t } = node.env
  return shape.unions
    .filter(
      (state) =>
        state.mode === 'chooser' && state !== tagUnionOf(shape, node.env),
    )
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
          switchBranch(editor, node, state, offered[index])
          void focus.recoverAt(node, `[id="${id}"]`, '[data-role=branch]')
        },
      }
    })
}
