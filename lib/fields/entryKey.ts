import { renameEntry, suggestedKeys } from '../state/edits/objects'
import { keepFocus } from '../state/focus/FieldFocus'
import { isDisabled, isReadonly } from '../state/tree/uiConditions'
import type { FieldNode } from '../state/tree/FieldNode'
import { idOf, labelOf } from '../state/tree/paths'
import type { EntryKey } from '../themes/contract'

export function entryKeyOf(node: FieldNode): EntryKey | undefined {
  if (node.view.role !== 'entry') return
  const { form, parent } = node
  return {
    id: `${idOf(node)}-key`,
    label: [form.t('key'), labelOf(parent!)].filter(Boolean).join(': '),
    text: `${node.key}`,
    suggestions: suggestedKeys(parent!),
    disabled: isDisabled(node) || isReadonly(parent!),
    commit(key) {
      if (key === node.key) return true
      const { shape } = node
      const isRenamed = renameEntry(node, key)
      node.refusedKey = isRenamed ? undefined : key
      node.viewSignal.notify()
      if (node.shape !== shape) void keepFocus(node)
      return isRenamed
    },
  }
}
