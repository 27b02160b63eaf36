import { h } from 'vue'
import { caret } from '../../shared/fold'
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
  action.name === 'toggle'
    ? caret(buttonAttrs(action))
    : h('button', {
        type: 'button',
        class: `vsf-button vsf-quiet vsf-glyph vsf-${action.name}`,
        title: action.label,
        ...buttonAttrs(action),
      })

export const actionBar = (actions: Button[]) =>
  actions.length > 0 &&
  h('div', { class: 'vsf-actions', key: 'actions' }, actions.map(rowButton))
