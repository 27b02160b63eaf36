import { defineComponent, ref, watch, type PropType } from 'vue'
import type { EntryKey } from '../../contract'
import { bindText, isEnter } from '../../shared/typing'
import { listId, suggestions } from '../suggestions'

export const KeyInput = /* @__PURE__ */ defineComponent({
  props: { entry: { type: Object as PropType<EntryKey>, required: true } },
  setup(props) {
    const draft = ref<string>()
    const dropDraft = () => (draft.value = undefined)
    watch(() => props.entry.text, dropDraft)

    function commit(event: Event): void {
      props.entry.commit((event.target as HTMLInputElement).value)
      dropDraft()
    }

    function commitOnEnter(event: KeyboardEvent): void {
      if (!isEnter(event)) return
      event.preventDefault()
      event.stopPropagation()
      commit(event)
    }

    return () => {
      const { id, label, text, disabled, suggestions: keys } = props.entry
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
          {...bindText(draft.value ?? text, (typed) => (draft.value = typed))}
          onBlur={commit}
          onKeydown={commitOnEnter}
        />,
        keys.length > 0 &&
          suggestions(
            id,
            keys.map((value) => ({ value })),
          ),
      ]
    }
  },
})
