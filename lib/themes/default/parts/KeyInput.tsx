import { defineComponent, type PropType } from 'vue'
import type { EntryKey } from '../../contract'
import { bindText } from '../../shared/typing'
import { useKeyDraft } from '../../shared/useKeyDraft'
import { datalist, listId } from '../../shared/datalist'

export const KeyInput = /* @__PURE__ */ defineComponent({
  props: { entry: { type: Object as PropType<EntryKey>, required: true } },
  setup(props) {
    const draft = useKeyDraft(() => props.entry)
    return () => {
      const { id, label, disabled, suggestions: keys } = props.entry
      return [
        <input
          id={id}
          type="text"
          class="vsf-input vsf-key"
          data-role="key"
          aria-label={label}
          autocomplete="off"
          list={keys.length ? listId(id) : undefined}
          disabled={disabled}
          {...bindText(draft.text(), draft.type)}
          {...draft.listeners}
        />,
        keys.length > 0 &&
          datalist(
            id,
            keys.map((value) => ({ value })),
          ),
      ]
    }
  },
})
