import { defineComponent, type VNode } from 'vue'
import type { EntryKey, FieldFrame, Size } from '../../contract'
import { datalist, listId } from '../input/datalist'
import type { Kit } from '../primitives'
import { useKeyDraft } from './useKeyDraft'

const KeyInput = /* @__PURE__ */ defineComponent(
  (props: { kit: Kit; entry: EntryKey; size?: Size }) => {
    const draft = useKeyDraft(() => props.entry)
    return () => {
      const { kit, size } = props
      const { id, label, disabled, suggestions } = props.entry
      const hasSuggestions = suggestions.length > 0
      return [
        kit.input({
          type: 'text',
          class: `${kit.prefix}-key`,
          size,
          disabled,
          text: draft.text(),
          onText: draft.type,
          onBlur: draft.listeners.onBlur,
          attrs: {
            id,
            'data-role': 'key',
            'aria-label': label,
            autocomplete: 'off',
            list: hasSuggestions ? listId(id) : undefined,
            onKeydown: draft.listeners.onKeydown,
          },
        }),
        hasSuggestions &&
          datalist(
            id,
            suggestions.map((value) => ({ value })),
          ),
      ]
    }
  },
  { name: 'KeyInput', props: ['kit', 'entry', 'size'] },
)

export const keyInput = (
  kit: Kit,
  { entryKey, look }: FieldFrame,
): VNode | undefined =>
  entryKey && <KeyInput key="key" kit={kit} entry={entryKey} size={look.size} />
