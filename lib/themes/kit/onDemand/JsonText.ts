import { h } from 'vue'
import type { JsonTextFrame, Part } from '../../contract'
import { adoptCss } from '../sheets/adoptCss'
import { plainPart } from '../define'
import { VERBATIM } from '../input/verbatim'
import type { Kit } from '../primitives'

const MAX_ROWS = 30

const css = `
.vsf-json{margin-block:3px 8px}
.vsf-json textarea{max-height:max(70vh,12em);field-sizing:content;font-family:ui-monospace,monospace;tab-size:2}
`

export const defineJsonText = (kit: Kit): Part<JsonTextFrame> =>
  plainPart(({ id, aria, text, disabled, readonly, onText, onBlur, look }) => {
    adoptCss(css)
    // For browsers without `field-sizing`.
    const rows = Math.min(text.split('\n').length + 1, MAX_ROWS)
    return h('div', { class: 'vsf-json' }, [
      kit.input({
        type: 'textarea',
        text,
        onText,
        onBlur,
        size: look.size,
        disabled,
        readonly,
        invalid: aria['aria-invalid'],
        attrs: { id, ...aria, ...VERBATIM, dir: 'ltr', rows },
      }),
    ])
  })
