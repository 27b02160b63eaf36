import { renameEntry, suggestedKeys } from '../state/edits/objects'
import type { Form } from '../state/Form'
import type { FieldNode } from '../state/tree/FieldNode'
import { idOf, labelOf } from '../state/tree/paths'
import { groupOf, isDisabled, isReadonly } from '../state/tree/uiConditions'
import type { EntryKey } from '../themes/contract'

export function entryKeyOf(
  node: FieldNode,
  { editor, focus }: Form,
): EntryKey | undefined {
  if (node.descriptor.role !== 'entry') return
  const { env, parent } = node
  return {
    id: `${idOf(node)}-key`,
    label: [env.t('key'), labelOf(parent!)].filter(Boolean).join(': '),
    text: `${node.key}`,
    suggestions: suggestedKeys(parent!),
    disabled: isDisabled(node) || isReadonly(parent!),
    commit(key) {
      if (key === node.key) return true
      const [shape, group] = [node.shape, groupOf(node)]
      const isRenamed = renameEntry(editor, node, key)
      node.input.refuseKey(isRenamed ? undefined : key)
      // The new name may ask for another type or another place, and the entry is then drawn anew.
      if (node.shape !== shape || groupOf(node) !== group)
        void focus.recoverAt(node)
      return isRenamed
    },
  }
}
