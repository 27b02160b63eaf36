import { h } from 'vue'
import type { TextBox } from '../../shared/parts/textBox'
import { bindText } from '../../shared/typing'

export const textBox: TextBox = ({ tag, attrs, text, onText }) =>
  h(tag, { class: 'vsf-input', ...attrs, ...bindText(text, onText) })
