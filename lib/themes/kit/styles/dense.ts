import type { Rules } from '../sheets/toCss'

/** Widths are shares of the form (`cqi`), so that controls and descriptions line up at any depth. */
export const denseRules = (prefix: string): Rules => ({
  ':where(.vsf-dense)': { container: 'vsf/inline-size' },
  '.vsf-dense .vsf-compact.vsf-compact': { display: 'block', margin: 0 },
  [`.vsf-dense .vsf-compact.${prefix}-root`]: { marginBottom: '12px' },
  '.vsf-setting,.vsf-name,.vsf-value,.vsf-gist': {
    display: 'flex',
    alignItems: 'start',
    minWidth: 0,
  },
  '.vsf-setting': {
    position: 'relative',
    flexWrap: 'wrap',
    rowGap: '2px',
    padding: '3px 0',
  },
  '.vsf-name': {
    boxSizing: 'border-box',
    alignItems: 'center',
    minHeight: 'var(--vsf-height)',
    flex: '1 1 100%',
  },
  '.vsf-name>:not(button)': { margin: 0, paddingBlock: 0 },
  '.vsf-name>.vsf-title': { fontSize: '1em' },
  '.vsf-for-toggle>.vsf-name,.vsf-for-section>.vsf-name': {
    flex: '0 1 auto',
    paddingInlineEnd: '8px',
  },
  '.vsf-value': { flex: '1 1 auto', flexWrap: 'wrap', gap: '2px 4px' },
  '.vsf-control': {
    flex: '1 1 8em',
    minWidth: 0,
    minHeight: 'var(--vsf-height)',
    alignContent: 'center',
  },
  '.vsf-control textarea': { maxHeight: '16em', fieldSizing: 'content' },
  '.vsf-for-toggle .vsf-control': {
    display: 'flex',
    flex: '1 0 auto',
    alignItems: 'center',
    gap: '8px',
  },
  '.vsf-for-toggle>.vsf-name': { flexGrow: 99 },
  '.vsf-value>[role=status]': {
    flex: '99 1 auto',
    alignSelf: 'center',
    width: 'auto',
    margin: 0,
    padding: 0,
  },
  '.vsf-gist': { flex: '1 1 100%' },
  [`.vsf-gist .${prefix}-note`]: { margin: 0, padding: 0 },
  '.vsf-gist>div': { flex: 1, alignSelf: 'center', minWidth: 0 },
  '.vsf-gist>.vsf-cut': { color: 'var(--vsf-muted)' },
  [`.vsf-cut>.${prefix}-note`]: { display: 'inline', whiteSpace: 'inherit' },
  '.vsf-gist>.vsf-caret': { height: '24px', rotate: '90deg' },
  '.vsf-open>.vsf-caret': { rotate: '180deg' },
  [`.vsf-compact:not(.${prefix}-root)>.${prefix}-body`]: {
    marginInlineStart: 'min(1cqi,11px)',
    paddingInlineStart: 'min(1.5cqi,6px)',
    borderInlineStart: '1px solid var(--vsf-line)',
  },
  [`.vsf-dense .${prefix}-grid`]: { marginBottom: 0 },
  '@media (hover:hover)': { '.vsf-setting': { '--vsf-resting': '0' } },
  '@container vsf (width>=640px)': {
    '.vsf-setting>.vsf-name': {
      paddingInlineEnd: '8px',
      flex: '0 0 max(100% - 72cqi,9em,min(var(--vsf-key,0px) + 4em,50%))',
    },
    '.vsf-name:not(:has(>.vsf-caret)),.vsf-value:not(.vsf-name+*),.vsf-compact>[role=alert]':
      {
        paddingInlineStart: '24px',
      },
    [`.vsf-compact.${prefix}-field:has(>*>.vsf-name)>[role=alert]`]: {
      boxSizing: 'border-box',
      maxWidth: 'none',
      margin: 0,
      paddingInlineStart: 'max(100% - 72cqi,10em)',
    },
    '.vsf-value': { flex: '1 1 0', marginInlineEnd: '32cqi' },
    '.vsf-value:has(+.vsf-gist:not(.vsf-open))': { marginInlineEnd: '1cqi' },
    '.vsf-gist:not(.vsf-open)': {
      flex: '0 0 31cqi',
      height: 'fit-content',
      minHeight: 'var(--vsf-height)',
      alignItems: 'center',
    },
    // Where nothing can hover, these buttons always show.
    [`:not(.${prefix}-root)>.vsf-setting:not(:hover,:focus-within) :is([data-action=up],[data-action=down],[data-action=copy],[aria-pressed=false])`]:
      { opacity: 'var(--vsf-resting)' },
    '.vsf-open': { paddingBlock: '4px', paddingInlineStart: '24px' },
    [`.${prefix}-root>*>.vsf-name`]: { minWidth: 'fit-content' },
  },
})
