import { defineComponent } from 'vue'
import type { Translate } from '../../contract'
import { useClamp } from '../../shared/useClamp'

/** Text that is cut to two lines until the user asks for the rest. */
export const LongText = /* @__PURE__ */ defineComponent(
  (props: { id: string; label: string; t: Translate }, { slots }) => {
    const { isOpen, word, buttonAttrs } = useClamp(props)
    return () => (
      <div class="vsf-note">
        <div id={props.id} class={isOpen.value ? undefined : 'vsf-clamped'}>
          {slots.default?.()}
        </div>
        <button type="button" class="vsf-link" {...buttonAttrs()}>
          {word()}
        </button>
      </div>
    )
  },
  { props: ['id', 'label', 't'] },
)
