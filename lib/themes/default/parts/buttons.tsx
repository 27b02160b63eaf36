import { h, type VNode } from 'vue'
import { buttonAttrs, type Button } from '../../shared/tools'
import { icon } from '../icon'

export const textButton = (action: Button, className?: string) => (
  <button
    type="button"
    class={['vsf-button', className]}
    {...buttonAttrs(action)}
  >
    {action.name.startsWith('add') ? icon('add') : null}
    {action.text}
  </button>
)

export const addButton = (action: Button | undefined) =>
  action && textButton(action, 'vsf-add')

/** Every row has four of these, so CSS draws their icons, at no cost in elements. */
const rowButton = (action: Button) =>
  h('button', {
    type: 'button',
    class: `vsf-button vsf-quiet vsf-glyph vsf-${action.name}`,
    title: action.label,
    ...buttonAttrs(action),
  })

/** A table row has no heading, so its fold `toggle` joins the bar. */
export function actionBar(actions: Button[], toggle?: VNode) {
  const buttons = actions.map(rowButton)
  if (toggle) buttons.unshift(toggle)
  return (
    buttons.length > 0 &&
    h('div', { class: 'vsf-actions', key: 'actions' }, buttons)
  )
}
