import { defineComponent, mergeProps, ref, type VNodeChild } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VMenu } from 'vuetify/components/VMenu'
import { focusableIn, focusedNear } from '../../../utils/dom'
import { byId } from '../../kit/focus'
import type { InputSpec } from '../../kit/primitives'
import { draw } from '../draw'
import { holdsFocus, isInMenu, NO_ACTIVATOR_ARIA } from '../primitives/menus'
import { input } from '../primitives/TextBox'

export interface PickerBoxProps {
  box: Omit<InputSpec, 'suffix' | 'onBlur'>
  /** The name of the button, and of what it opens. */
  name: string
  /** For the button's `VBtn`. */
  button: Record<string, unknown>
  picker(close: () => void): VNodeChild
  /** Focus has left the box, its button and its menu. */
  leave(): void
}

/** A text box with a picker in a menu. The menu exists only from the first time that it opens. */
export const PickerBox = /* @__PURE__ */ defineComponent(
  (props: PickerBoxProps) => {
    const anchor = ref<Element>()
    const isOpen = ref(false)
    let takesFocus = false
    const id = () => `${props.box.attrs.id}`
    const isLocked = () => props.box.disabled || props.box.readonly

    function open(byKeyboard: boolean): void {
      if (isLocked()) return
      anchor.value = byId(id())?.closest('.v-field') ?? undefined
      takesFocus = byKeyboard
      if (isOpen.value) enter()
      isOpen.value = true
    }

    function enter(): void {
      if (!takesFocus) return
      const menu = byId(`${id()}-menu`) ?? undefined
      const day = menu?.querySelector<HTMLElement>(
        '.v-date-picker-month [tabindex="0"]',
      )
      ;(day ?? focusableIn(menu)[0])?.focus()
    }

    function close(): void {
      if (!isOpen.value) return
      isOpen.value = false
      if (isInMenu(focusedNear(anchor.value))) byId(id())?.focus()
      else if (!holdsFocus(id())) props.leave()
    }

    function onBlur({ relatedTarget }: FocusEvent): void {
      if (!isOpen.value) props.leave()
      else if (relatedTarget && !isInMenu(relatedTarget as Element)) {
        isOpen.value = false
        props.leave()
      }
    }

    const listeners = {
      'onClick:control': () => open(false),
      onKeydown(event: KeyboardEvent): void {
        if (event.key === 'Enter' && event.target === byId(id())) close()
        if (event.key !== 'ArrowDown') return
        event.preventDefault()
        open(true)
      },
    }

    function toggle(event: MouseEvent): void {
      event.stopPropagation()
      if (isOpen.value) close()
      // A click that a key made has no count.
      else open(!event.detail)
    }

    const menu = () =>
      draw(
        VMenu,
        {
          id: `${id()}-menu`,
          class: 'vsf-vuetify-menu',
          activator: anchor.value,
          activatorProps: NO_ACTIVATOR_ARIA,
          contentProps: {
            role: 'dialog',
            'aria-label': props.name,
            tabindex: -1,
          },
          // Tab in the box goes on to the next field, and not into the picker.
          captureFocus: false,
          openOnClick: false,
          openOnArrow: false,
          closeOnContentClick: false,
          minWidth: 0,
          modelValue: isOpen.value && !isLocked(),
          'onUpdate:modelValue': close,
          onAfterEnter: enter,
        },
        () => props.picker(close),
      )

    return () => {
      const { box, name } = props
      const suffix = draw(VBtn, {
        class: 'vsf-tool',
        variant: 'text',
        size: 'small',
        ...props.button,
        'aria-label': name,
        'aria-haspopup': 'dialog',
        'aria-expanded': isOpen.value,
        disabled: isLocked(),
        onClick: toggle,
      })
      const attrs = mergeProps(box.attrs, listeners)
      return [input({ ...box, attrs, suffix, onBlur }), anchor.value && menu()]
    }
  },
  { name: 'PickerBox', props: ['box', 'name', 'button', 'picker', 'leave'] },
)
