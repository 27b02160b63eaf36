import type { Component } from 'vue'
import { plainWidget } from '../../kit/define'
import { bindText } from '../../kit/input/typing'
import { nameWithin } from '../../kit/input/widgetState'
import type { Kit } from '../../kit/primitives'
import { textBox } from '../../kit/widgets/text'
import { cluster } from './control'

/** The native picker takes only `#rrggbb`. */
function pickerColor(text: string): string {
  const long = text.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3')
  return /^#[\da-f]{6}/i.exec(long)?.[0].toLowerCase() ?? '#000000'
}

export const colorWidget = (kit: Kit): Component =>
  plainWidget((props, attrs) =>
    cluster(props, 'vsf-joined', [
      textBox(kit, props, attrs, { spellcheck: false, dir: 'ltr' }),
      <input
        type="color"
        class="vsf-input vsf-picker"
        aria-label={nameWithin(props, props.t('pickColor'))}
        disabled={props.disabled || props.readonly}
        {...bindText(pickerColor(props.text), props.onChange)}
      />,
    ]),
  )
