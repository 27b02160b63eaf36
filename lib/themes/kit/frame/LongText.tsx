import { defineComponent } from 'vue'
import type { Translate } from '../../contract'
import type { Kit } from '../primitives'
import { linkButton } from './buttons'
import { useClamp } from './useClamp'

/** Text that is cut to two lines until the user asks for the rest. */
export const LongText = /* @__PURE__ */ defineComponent(
  (props: { kit: Kit; id: string; label: string; t: Translate }, { slots }) => {
    const { isOpen, word, buttonAttrs } = useClamp(props)
    return () => {
      const { kit, id } = props
      return (
        <div class={`${kit.prefix}-note`}>
          <div
            id={id}
            class={isOpen.value ? undefined : `${kit.prefix}-clamped`}
          >
            {slots.default?.()}
          </div>
          {linkButton(kit, word(), buttonAttrs(), 'small')}
        </div>
      )
    }
  },
  { name: 'LongText', props: ['kit', 'id', 'label', 't'] },
)
