import { defineComponent, ref } from 'vue'
import type { Translate } from '../../contract'
import { linkButton } from '../buttons'

/** Text that is cut to two lines until the user asks for the rest. */
export const LongText = /* @__PURE__ */ defineComponent(
  (props: { id: string; text: string; label: string; t: Translate }) => {
    const isOpen = ref(false)
    return () => {
      const word = props.t(isOpen.value ? 'less' : 'more')
      return (
        <div class="vsf-el-note">
          <div id={props.id} class={!isOpen.value && 'vsf-el-clamped'}>
            {props.text}
          </div>
          {linkButton(word, {
            size: 'small',
            'aria-label': props.label ? `${word}: ${props.label}` : undefined,
            'aria-expanded': isOpen.value,
            'aria-controls': props.id,
            onClick: () => (isOpen.value = !isOpen.value),
          })}
        </div>
      )
    }
  },
  { props: ['id', 'text', 'label', 't'] },
)
