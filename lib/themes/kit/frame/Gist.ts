import { defineComponent, h } from 'vue'
import type { Translate } from '../../contract'
import { caret } from './fold'
import { useClamp } from './useClamp'

/** Text that is cut to the rest of its line, until the user asks for all of it. */
export const Gist = /* @__PURE__ */ defineComponent(
  (props: { id: string; label: string; t: Translate }, { slots }) => {
    const { isOpen, buttonAttrs } = useClamp(props)
    const open = ({ target }: Event) =>
      (isOpen.value ||= !(target as Element).closest('a'))
    return () =>
      h('div', { class: ['vsf-gist', isOpen.value && 'vsf-open'] }, [
        h(
          'div',
          {
            id: props.id,
            dir: 'auto',
            class: { 'vsf-cut': !isOpen.value },
            onClick: open,
          },
          slots.default?.(),
        ),
        caret(buttonAttrs()),
      ])
  },
  { props: ['id', 'label', 't'] },
)
