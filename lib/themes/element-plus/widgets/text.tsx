import { ElColorPicker, ElInput } from 'element-plus'
import { ref } from 'vue'
import { toText } from '../../../core/json'
import type { WidgetProps } from '../../contract'
import { datalist, listId } from '../../shared/datalist'
import { plainWidget, statefulWidget, type Attrs } from '../../shared/define'
import { onLeave } from '../../shared/focus'
import { numberInputMode, textHints } from '../../shared/inputHints'
import { lineBreakListeners } from '../../shared/lineBreaks'
import { choicesOf } from '../../shared/options'
import { isEditable, nameWithin } from '../../shared/widgetState'
import { iconButton } from '../buttons'
import { control, model } from './control'

const textBox = (
  props: WidgetProps,
  attrs: Attrs,
  own: Attrs,
  slots?: Record<string, () => unknown>,
) =>
  control(ElInput, props, attrs, {
    defaults: {
      name: props.path,
      placeholder: props.placeholder,
      // Element turns autofill off unless told otherwise.
      autocomplete: 'on',
      ...props.aria,
      ...own,
    },
    binding: {
      id: props.id,
      readonly: props.readonly,
      ...model(props, props.text, props.onChange),
      // Autofill may fire nothing but `change`.
      onChange: (text: string, event?: Event) =>
        event &&
        text !== props.text &&
        isEditable(props) &&
        props.onChange(text),
    },
    slots,
  })

/** With a native list: ElAutocomplete would take Enter, Home and End away from the text box. */
function suggestingBox(props: WidgetProps, attrs: Attrs, own: Attrs) {
  const { id, options, onBlur, onSearch } = props
  if (!options.length && !onSearch)
    return textBox(props, attrs, { onBlur, ...own })
  const entries = choicesOf(options).map(({ value, label }) => ({
    value: toText(value),
    label,
  }))
  return [
    textBox(props, attrs, { onBlur, ...own, list: listId(id) }),
    datalist(id, entries),
  ]
}

export const TextWidget = plainWidget((props, attrs) =>
  suggestingBox(props, attrs, {
    ...textHints(props.schema),
    ...lineBreakListeners(props),
  }),
)

/** Not ElInputNumber, which rewrites what was typed or loaded and ignores the form's locale. */
export const NumberWidget = plainWidget((props, attrs) =>
  suggestingBox(props, attrs, { inputmode: numberInputMode(props.schema) }),
)

export const TextareaWidget = plainWidget((props, attrs) => {
  const rows = Math.min(Math.max(props.text.split('\n').length, 3), 12)
  return textBox(props, attrs, { type: 'textarea', rows, onBlur: props.onBlur })
})

/** Element's own `showPassword` icon is out of the keyboard's reach. */
export const PasswordWidget = statefulWidget((props, attrs) => {
  const isShown = ref(false)
  const suffix = () =>
    iconButton(
      isShown.value ? 'hide' : 'show',
      props.t(isShown.value ? 'hidePassword' : 'showPassword'),
      {
        size: 'small',
        'aria-controls': props.id,
        disabled: props.disabled,
        onClick: () => (isShown.value = !isShown.value),
      },
    )
  return () => {
    const own = {
      class: 'vsf-el-password',
      type: isShown.value ? 'text' : 'password',
      spellcheck: false,
      autocapitalize: 'off',
      onBlur: props.onBlur,
    }
    return textBox(props, attrs, own, { suffix })
  }
})

/** The text box shows any value as it is; the picker beside it knows colours only. */
export const ColorWidget = plainWidget(
  (props, { showAlpha, colorFormat, predefine, ...attrs }) => (
    <div class="vsf-el-joined" onFocusout={onLeave(props.onBlur)}>
      {textBox(props, attrs, { spellcheck: false, dir: 'ltr' })}
      {control(
        ElColorPicker,
        props,
        { showAlpha, colorFormat, predefine },
        {
          binding: {
            ariaLabel: nameWithin(props, props.t('pickColor')),
            disabled: !isEditable(props),
            persistent: false,
            ...model(props, props.text, (color) => props.onChange(color ?? '')),
          },
        },
      )}
    </div>
  ),
)
