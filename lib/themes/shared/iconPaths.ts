/** Strokes on a 24 by 24 grid. */
export const ICON_PATHS = {
  add: 'M12 5v14M5 12h14',
  remove: 'M6 6l12 12M18 6L6 18',
  up: 'M12 19V5M6 11l6-6 6 6',
  down: 'M12 5v14M6 13l6 6 6-6',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  show: 'M2 12c5-9 15-9 20 0-5 9-15 9-20 0M12 10a2 2 0 100 4 2 2 0 000-4',
  hide: 'M2 12c5-9 15-9 20 0-5 9-15 9-20 0M4 3l16 18',
}

export type IconName = keyof typeof ICON_PATHS
