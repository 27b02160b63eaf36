import type { Action } from '../../contract'
import { icon, iconButton, type IconName } from '../icon'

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

export const actionBar = (actions: Action[]) =>
  actions.length > 0 && (
    <div class="vsf-actions" key="actions">
      {actions.map((action) =>
        iconButton(action.name as IconName, action.label, actionAttrs(action)),
      )}
    </div>
  )
