import { ICON_PATHS } from '../shared/iconPaths'

const PATHS = {
  ...ICON_PATHS,
  open: 'M6 9l6 6 6-6',
  star: 'M12 3l2.8 6 6.2.7-4.6 4.4 1.2 6.4-5.6-3.2-5.6 3.2 1.2-6.4L3 9.7 9.2 9z',
}

export type IconName = keyof typeof PATHS

export const icon = (name: IconName) => (
  <svg class="vsf-icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
)

export const iconButton = (
  name: IconName,
  label: string,
  attrs: Record<string, unknown>,
) => (
  <button
    type="button"
    class="vsf-button vsf-quiet"
    aria-label={label}
    title={label}
    {...attrs}
  >
    {icon(name)}
  </button>
)
