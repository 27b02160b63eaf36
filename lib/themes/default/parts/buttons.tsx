import { h } from 'vue'
import type { Action } from '../../contract'
import { icon } from '../icon'

const actionAttrs = (action: Action) => ({
  key: action.name,
  'data-action': action.name,
  'aria-label': action.label,
  disabled: action.disabled,
  onClick: () => action.run(),
})

export const textButton = (action: Action, className?: string) => (
  <button
    type="button"
    class={['vsf-button', className]}
    {...actionAttrs(action)}
  >
    {action.name === 'add' ? icon('add') : null}
    {action.text}
  </button>
)

export const addButton = (action: Action | undefined) =>
  action && textButton(action, 'vsf-add')

/** Every row has four of these, so CSS draws their icons, at no cost in elements. */
const rowButton = (action: Action) =>
  h('button', {
    type: 'button',
    class: `vsf-button vsf-quiet vsf-glyph vsf-${action.name}`,
    title: action.label,
    ...actionAttrs(action),
  })

export const actionBar = (actions: Action[]) =>
  actions.length > 0 &&
  h('div', { class: 'vsf-actions', key: 'actions' }, actions.map(rowButton))
