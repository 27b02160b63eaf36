/** Strokes on a 24 by 24 grid. */
const PATHS = {
  add: 'M12 5v14M5 12h14',
  remove: 'M6 6l12 12M18 6L6 18',
  up: 'M12 19V5M6 11l6-6 6 6',
  down: 'M12 5v14M6 13l6 6 6-6',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  show: 'M2 12c5-9 15-9 20 0-5 9-15 9-20 0M12 10a2 2 0 100 4 2 2 0 000-4',
  hide: 'M2 12c5-9 15-9 20 0-5 9-15 9-20 0M4 3l16 18',
  raw: 'M9 4C4 4 9 12 4 12c5 0 0 8 5 8M15 4c5 0 0 8 5 8-5 0 0 8-5 8',
  clear: 'M12 5a7 7 0 100 14 7 7 0 000-14M19 5L5 19',
  open: 'M6 9l6 6 6-6',
  star: 'M12 3l2.8 6 6.2.7-4.6 4.4 1.2 6.4-5.6-3.2-5.6 3.2 1.2-6.4L3 9.7 9.2 9z',
}

export type IconName = keyof typeof PATHS

export const icon = (name: IconName, className = 'vsf-icon') => (
  <svg class={className} viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
)
