import { defineComponent, h, inject } from 'vue'
import { adoptCss } from '../../themes/kit/sheets/adoptCss'
import { IS_UNCLAMPED } from '../../themes/kit/frame/useClamp'
import { css } from './css'
import { drawTokens } from './drawTokens'
import { tokensOf } from './tokensOf'

/** Draws Markdown as elements. Nothing in it can run or load. */
export const Markdown = /* @__PURE__ */ defineComponent({
  name: 'VsfMarkdown',
  props: { text: { type: String, required: true } },
  setup(props) {
    adoptCss(css)
    const isUnclamped = inject(IS_UNCLAMPED, undefined)
    return () => {
      const tokens = tokensOf(props.text)
      const tabindex = isUnclamped?.value === false ? -1 : undefined
      return tokens
        ? h('div', { class: 'vsf-markdown' }, drawTokens(tokens, tabindex))
        : props.text
    }
  },
})
