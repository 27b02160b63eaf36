import { ref, watch } from 'vue'
import type { EntryKey } from '../../contract'
import { isEnter } from '../input/typing'

/** The text of a map entry's key input, which is committed on blur and on Enter. */
export function useKeyDraft(entry: () => EntryKey) {
  const draft = ref<string>()
  const dropDraft = () => (draft.value = undefined)
  watch(() => entry().text, dropDraft)

  function commit(event: Event): void {
    entry().commit((event.target as HTMLInputElement).value)
    dropDraft()
  }

  return {
    text: (): string => draft.value ?? entry().text,
    type: (text: string): void => void (draft.value = text),
    listeners: {
      onBlur: commit,
      onKeydown(event: KeyboardEvent): void {
        if (!isEnter(event)) return
        event.preventDefault()
        event.stopPropagation()
        commit(event)
      },
    },
  }
}
