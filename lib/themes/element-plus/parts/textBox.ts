import { ElInput } from 'element-plus'
import { h, type Component } from 'vue'
import type { TextBox } from '../../shared/parts/textBox'
import { elementSize } from '../config'

export const textBox: TextBox = ({ tag, attrs, text, onText, look }) =>
  h(ElInput as Component, {
    type: tag === 'input' ? 'text' : tag,
    size: elementSize(look.size),
    ...attrs,
    // Element overwrites the input's `role` with this.
    containerRole: attrs.role,
    modelValue: text,
    'onUpdate:modelValue': onText,
  })
