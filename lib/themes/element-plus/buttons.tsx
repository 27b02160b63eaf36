import { ElButton, ElIcon } from 'element-plus'
import type { VNode } from 'vue'
import type { Look } from '../contract'
import { ICON_PATHS } from '../shared/iconPaths'
import { buttonAttrs, type Button } from '../shared/tools'
import { elementSize } from './config'

type ButtonProps = Record<string, unknown>

const PATHS = {
  ...ICON_PATHS,
  raw: 'M9 4C4 4 9 12 4 12c5 0 0 8 5 8M15 4c5 0 0 8 5 8-5 0 0 8-5 8',
  clear: 'M12 5a7 7 0 100 14 7 7 0 000-14M19 5L5 19',
}

type IconName = keyof typeof PATHS

export const icon = (name: IconName) => (
  <ElIcon>
    <svg class="vsf-el-icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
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

const actionProps = (action: Button, look: Look): ButtonProps => ({
  ...buttonAttrs(action),
  size: elementSize(look.size),
})

export const actionButton = (action: Button | undefined, look: Look) =>
  action && (
    <ElButton
      type={action.name === 'next' ? 'primary' : ''}
      {...actionProps(action, look)}
    >
      {() =>
        action.name.startsWith('add')
          ? [icon('add'), <span>{action.text}</span>]
          : action.text
      }
    </ElButton>
  )

/** A table row has no heading, so its fold `toggle` joins the bar. */
export function actionBar(actions: Button[], look: Look, toggle?: VNode) {
  const buttons = actions.map((action) =>
    iconButton(
      action.name as IconName,
      action.label,
      actionProps(action, look),
    ),
  )
  if (toggle) buttons.unshift(toggle)
  return buttons.length ? (
    <div class="vsf-el-actions" key="actions">
      {buttons}
    </div>
  ) : null
}
