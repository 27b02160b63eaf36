import { defineComponent, h, mergeProps, type Component } from 'vue'
import type { FormFrame, Look, Part, Theme } from '../../contract'

/**
 * Gives a theme's `styleForm`. `useStyles` runs in the form's setup, and `classOf` gives the classes
 * that the theme's CSS expects on the root.
 */
/* @__NO_SIDE_EFFECTS__ */
export function formStyler(
  useStyles: (look: () => Look) => void,
  classOf: (look: Look) => unknown,
): NonNullable<Theme['styleForm']> {
  // The same component each time, or a form would mount afresh whenever its theme is merged again.
  const styled = new WeakMap<Part<FormFrame>, Part<FormFrame>>()

  const wrap = (Form: Component) =>
    defineComponent(
      (props: { frame: FormFrame }, { slots }) => {
        useStyles(() => props.frame.look)
        return () => {
          const { attrs, look } = props.frame
          const own = { class: classOf(look) }
          const frame = { ...props.frame, attrs: mergeProps(own, attrs) }
          return h(Form, { frame }, slots)
        }
      },
      { name: 'StyledForm', props: ['frame'], inheritAttrs: false },
    )

  return (Form) => {
    const known = styled.get(Form)
    if (known) return known
    const wrapped = wrap(Form)
    styled.set(Form, wrapped).set(wrapped, wrapped)
    return wrapped
  }
}
