import { ref, type VNode } from 'vue'
import { toText } from '../../../core/json'
import type { WidgetProps } from '../../contract'
import { choicesOf } from '../choices/options'
import { plainWidget, statefulWidget, type Attrs } from '../define'
import { iconButton } from '../frame/buttons'
import { datalist, listId } from '../input/datalist'
import { numberInputMode, textHints } from '../input/inputHints'
import { lineBreakListeners } from '../input/lineBreaks'
import type { InputSpec, Kit } from '../primitives'

type Own = Attrs & Partial<Pick<InputSpec, 'type' | 'onBlur' | 'suffix'>>

/** A field's text box. What `own` holds beside a type, a suffix and `onBlur` goes on the native control. */
export const textBox = (
  kit: Kit,
  field: WidgetProps,
  additionProps: Attrs,
  { type = 'text', onBlur, suffix, ...attrs }: Own,
): VNode =>
  kit.input({
    type,
    text: field.text,
    onText: field.onChange,
    onBlur,
    suffix,
    placeholder: field.placeholder,
    size: field.size,
    disabled: field.disabled,
    readonly: field.readonly,
    invalid: field.aria['aria-invalid'],
    attrs: { id: field.id, name: field.path, ...field.aria, ...attrs },
    field,
    additionProps,
  })

/** With a native list: a UI kit's autocomplete takes Enter, Home and End away from the text box. */
function suggestingBox(kit: Kit, props: WidgetProps, attrs: Attrs, own: Own) {
  const { id, options, onBlur, onSearch } = props
  if (!options.length && !onSearch)
    return textBox(kit, props, attrs, { onBlur, ...own })
  const entries = choicesOf(options).map(({ value, label }) => ({
    value: toText(value),
    label,
  }))
  return [
    textBox(kit, props, attrs, { onBlur, ...own, list: listId(id) }),
    datalist(id, entries),
  ]
}

/** A UI kit's own switch for this is mostly out of the keyboard's reach. */
const passwordWidget = (kit: Kit) =>
  statefulWidget((props, attrs) => {
    const isShown = ref(false)
    const toggle = () => (isShown.value = !isShown.value)
    return () =>
      textBox(kit, props, attrs, {
        type: isShown.value ? 'text' : 'password',
        spellcheck: false,
        autocapitalize: 'off',
        onBlur: props.onBlur,
        suffix: iconButton(
          kit,
          isShown.value ? 'hide' : 'show',
          props.t(isShown.value ? 'hidePassword' : 'showPassword'),
          {
            'aria-controls': props.id,
            disabled: props.disabled,
            onClick: toggle,
          },
          'small',
        ),
      })
  })

/* @__NO_SIDE_EFFECTS__ */
export const textWidgets = (kit: Kit) => ({
  text: plainWidget((props, attrs) =>
    suggestingBox(kit, props, attrs, {
      ...textHints(props.schema),
      ...lineBreakListeners(props),
    }),
  ),
  textarea: plainWidget((props, attrs) =>
    textBox(kit, props, attrs, {
      type: 'textarea',
      rows: Math.min(Math.max(props.text.split('\n').length, 3), 12),
      onBlur: props.onBlur,
    }),
  ),
  password: passwordWidget(kit),
  // A text box: a number input hides or rewrites what was typed, and ignores the form's locale.
  number: plainWidget((props, attrs) =>
    suggestingBox(kit, props, attrs, {
      inputmode: numberInputMode(props.schema),
    }),
  ),
})
