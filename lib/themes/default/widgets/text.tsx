import { ref } from 'vue'
import { toText } from '../../../core/json'
import type { WidgetProps } from '../../contract'
import { plainWidget, statefulWidget, type Attrs } from '../../shared/define'
import { numberInputMode, textHints } from '../../shared/inputHints'
import { lineBreakListeners } from '../../shared/lineBreaks'
import { choicesOf } from '../../shared/options'
import { bindText } from '../../shared/typing'
import { iconButton } from '../icon'
import { datalist, listId } from '../../shared/datalist'
import { nameWithin } from '../../shared/widgetState'
import { cluster, control } from './control'

const textBox = (tag: string, props: WidgetProps, own: Attrs, attrs: Attrs) =>
  control(
    tag,
    props,
    {
      class: 'vsf-input',
      placeholder: props.placeholder,
      readonly: props.readonly,
      ...own,
      ...bindText(props.text, props.onChange),
    },
    attrs,
  )

function suggestingBox(props: WidgetProps, own: Attrs, attrs: Attrs) {
  const { id, options, onBlur, onSearch } = props
  if (!options.length && !onSearch)
    return textBox('input', props, { onBlur, ...own }, attrs)
  const entries = choicesOf(options).map(({ value, label }) => ({
    value: toText(value),
    label,
  }))
  return [
    textBox('input', props, { onBlur, ...own, list: listId(id) }, attrs),
    datalist(id, entries),
  ]
}

export const TextWidget = plainWidget((props, attrs) =>
  suggestingBox(
    props,
    { ...textHints(props.schema), ...lineBreakListeners(props) },
    attrs,
  ),
)

/** A text box: a native number input hides what was typed and ignores the form's locale. */
export const NumberWidget = plainWidget((props, attrs) =>
  suggestingBox(
    props,
    { type: 'text', inputmode: numberInputMode(props.schema) },
    attrs,
  ),
)

export const TextareaWidget = plainWidget((props, attrs) => {
  const rows = Math.min(Math.max(props.text.split('\n').length, 3), 12)
  return textBox('textarea', props, { rows, onBlur: props.onBlur }, attrs)
})

export const PasswordWidget = statefulWidget((props, attrs) => {
  const isShown = ref(false)
  return () =>
    cluster(props, 'vsf-joined', [
      textBox(
        'input',
        props,
        {
          type: isShown.value ? 'text' : 'password',
          spellcheck: false,
          autocapitalize: 'off',
        },
        attrs,
      ),
      iconButton(
        isShown.value ? 'hide' : 'show',
        props.t(isShown.value ? 'hidePassword' : 'showPassword'),
        {
          'aria-controls': props.id,
          disabled: props.disabled,
          onClick: () => (isShown.value = !isShown.value),
        },
      ),
    ])
})

/** The native picker takes only `#rrggbb`. */
function pickerColor(text: string): string {
  const long = text.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3')
  return /^#[\da-f]{6}/i.exec(long)?.[0].toLowerCase() ?? '#000000'
}

export const ColorWidget = plainWidget((props, attrs) =>
  cluster(props, 'vsf-joined', [
    textBox(
      'input',
      props,
      { type: 'text', spellcheck: false, dir: 'ltr' },
      attrs,
    ),
    <input
      type="color"
      class="vsf-input vsf-picker"
      aria-label={nameWithin(props, props.t('pickColor'))}
      disabled={props.disabled || props.readonly}
      {...bindText(pickerColor(props.text), props.onChange)}
    />,
  ]),
)
