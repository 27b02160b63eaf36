import { ElButton, ElIcon } from 'element-plus'
import type { Action, Look } from '../contract'
import { ICON_PATHS, type IconName } from '../shared/iconPaths'
import { elementSize } from './config'

type ButtonProps = Record<string, unknown>

export const icon = (name: IconName) => (
  <ElIcon>
    <svg class="vsf-el-icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICON_PATHS[name]} />
    </svg>
  </ElIcon>
)

export const iconButton = (
  name: IconName,
  label: string,
  props: ButtonProps,
) => (
  <ElButton
    text
    class="vsf-el-tool"
    aria-label={label}
    {...{ title: label, ...props }}
  >
    {() => icon(name)}
  </ElButton>
)

export const linkButton = (text: string, props: ButtonProps) => (
  <ElButton link class="vsf-el-link" {...props}>
    {() => text}
  </ElButton>
)

const actionProps = (action: Action, look: Look): ButtonProps => ({
  key: action.name,
  'data-action': action.name,
  'aria-label': action.label,
  size: elementSize(look.size),
  disabled: action.disabled,
  onClick: () => action.run(),
})

export const actionButton = (action: Action | undefined, look: Look) =>
  action && (
    <ElButton
      type={action.name === 'next' ? 'primary' : ''}
      {...actionProps(action, look)}
    >
      {() =>
        action.name === 'add'
          ? [icon('add'), <span>{action.text}</span>]
          : action.text
      }
    </ElButton>
  )

export const actionBar = (actions: Action[], look: Look) =>
  actions.length ? (
    <div class="vsf-el-actions" key="actions">
      {actions.map((action) =>
        iconButton(
          action.name as IconName,
          action.label,
          actionProps(action, look),
        ),
      )}
    </div>
  ) : null
