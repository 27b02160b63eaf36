import { ElInput } from 'element-plus'
import { defineComponent, h, type Component } from 'vue'
import type { EntryKey, Size } from '../../contract'
import { datalist, listId } from '../../shared/datalist'
import { useKeyDraft } from '../../shared/useKeyDraft'
import { elementSize } from '../config'

export const KeyInput = /* @__PURE__ */ defineComponent(
  (props: { entry: EntryKey; size?: Size }) => {
    const draft = useKeyDraft(() => props.entry)
    return () => {
      const { id, label, disabled, suggestions } = props.entry
      const hasSuggestions = suggestions.length > 0
      return (
        <div class="vsf-el-key">
          {h(ElInput as Component, {
            id,
            'data-role': 'key',
            ariaLabel: label,
            list: hasSuggestions ? listId(id) : undefined,
            size: elementSize(props.size),
            disabled,
            modelValue: draft.text(),
            'onUpdate:modelValue': draft.type,
            ...draft.listeners,
          })}
          {hasSuggestions &&
            datalist(
              id,
              suggestions.map((value) => ({ value })),
            )}
        </div>
      )
    }
  },
  { props: ['entry', 'size'] },
)
