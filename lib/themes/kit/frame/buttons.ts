import { h, type VNode } from 'vue'
import type { Look, Size } from '../../contract'
import type { Attrs } from '../define'
import type { IconName } from '../icon'
import type { Kit } from '../primitives'
import { buttonAttrs, type Button } from './tools'

export const iconButton = (
  kit: Kit,
  icon: IconName,
  label: string,
  attrs: Attrs,
  size?: Size,
): VNode =>
  kit.button({
    variant: 'icon',
    icon,
    size,
    attrs: { 'aria-label': label, title: label, ...attrs },
  })

export const linkButton = (
  kit: Kit,
  text: string,
  attrs: Attrs,
  size?: Size,
): VNode => kit.button({ variant: 'link', text, size, attrs })

export const actionButton = (
  kit: Kit,
  action: Button | undefined,
  { size }: Look,
): VNode | undefined =>
  action &&
  kit.button({
    variant: action.name === 'next' ? 'primary' : 'secondary',
    text: action.text,
    icon: action.name.startsWith('add') ? 'add' : undefined,
    size,
    attrs: buttonAttrs(action),
  })

/** A table row has no heading, so its fold `toggle` joins the bar. */
export function actionBar(
  kit: Kit,
  actions: Button[],
  { size }: Look,
  toggle?: VNode,
): VNode | false {
  const buttons = actions.map((action) => {
    const attrs = buttonAttrs(action)
    attrs.title = action.label
    const icon = action.name as IconName
    return kit.button({ variant: 'icon', icon, size, attrs })
  })
  if (toggle) buttons.unshift(toggle)
  return (
    buttons.length > 0 &&
    h('div', { class: `${kit.prefix}-actions`, key: 'actions' }, buttons)
  )
}
