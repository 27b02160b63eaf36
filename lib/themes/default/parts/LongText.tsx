import { defineComponent, ref } from 'vue'
import type { Translate } from '../../contract'

/** Text that is cut to two lines until the user asks for the rest. */
export const LongText = /* @__PURE__ */ defineComponent(
  (props: { id: string; text: string; label: string; t: Translate }) => {
    const isOpen = ref(false)
    return () => {
      const word = props.t(isOpen.value ? 'less' : 'more')
      return (
        <div class="vsf-note">
          <div id={props.id} class={isOpen.value ? undefined : 'vsf-clamped'}>
            {props.text}
          </div>
          <button
            type="button"
            class="vsf-link"
            aria-label={props.label ? `${word}: ${props.label}` : undefined}
            aria-expanded={isOpen.value}
            aria-controls={props.id}
            onClick={() => (isOpen.value = !isOpen.value)}
          >
            {word}
          </button>
        </div>
      )
    }
  },
  { props: ['id', 'text', 'label', 't'] },
)
