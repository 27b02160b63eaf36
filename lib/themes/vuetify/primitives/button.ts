import { mergeProps } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { icon } from '../../kit/icon'
import type { Primitives } from '../../kit/primitives'
import { draw } from '../draw'

const LOOKS = {
  primary: { color: 'primary' },
  secondary: { variant: 'tonal', class: 'vsf-action' },
  icon: { variant: 'text', icon: true, size: 'small', class: 'vsf-tool' },
  link: { variant: 'text', color: 'primary', size: 'small' },
}

export const button: Primitives['button'] = (spec) => {
  const { variant, text, icon: name, size, attrs } = spec
  const isSmall = size === 'small' || size === 'mini'
  const glyph = name && (() => icon(name))
  return draw(
    VBtn,
    mergeProps(LOOKS[variant], isSmall ? { size: 'small' } : {}, attrs),
    text ? { prepend: glyph, default: () => text } : { default: glyph },
  )
}
