import { defineComponent } from 'vue'
import type { Translate } from '../../contract'
import { useClamp } from '../../shared/useClamp'
import { linkButton } from '../buttons'

/** Text that is cut to two lines until the user asks for the rest. */
export const LongText = /* @__PURE__ */ defineComponent(
  (props: { id: string; label: string; t: Translate }, { slots }) => {
    const { isOpen, word, buttonAttrs } = useClamp(props)
    return () => (
      <div class="vsf-el-note">
        <div id={props.id} class={!isOpen.value && 'vsf-el-clamped'}>
          {slots.default?.()}
        </div>
        {linkButton(word(), { size: 'small', ...buttonAttrs() })}
      </div>
    )
  },
  { props: ['id', 'label', 't'] },
)
