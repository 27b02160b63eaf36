import { h } from 'vue'
import type { JsonTextFrame, Part } from '../../contract'
import { adoptCss } from '../adoptCss'
import { plainPart } from '../define'
import { VERBATIM, type TextBox } from './textBox'

const MAX_ROWS = 30

const css = `
.vsf-json{margin-block:3px 8px}
.vsf-json textarea{max-height:max(70vh,12em);field-sizing:content;font-family:ui-monospace,monospace;tab-size:2}
`

export const defineJsonText = (textBox: TextBox): Part<JsonTextFrame> =>
  plainPart(({ id, aria, text, disabled, readonly, onText, onBlur, look }) => {
    adoptCss(css)
    // For browsers without `field-sizing`.
    const rows = Math.min(text.split('\n').length + 1, MAX_ROWS)
    const attrs = {
      id,
      ...aria,
      ...VERBATIM,
      dir: 'ltr',
      rows,
      disabled,
      readonly,
      onBlur,
    }
    return h('div', { class: 'vsf-json' }, [
      textBox({ tag: 'textarea', attrs, text, onText, look }),
    ])
  })
