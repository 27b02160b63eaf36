import type { Rules } from '../sheets/toCss'

/** For the drag handle, and for what a fold draws. */
export const toolRules: Rules = {
  '.vsf-grip': {
    position: 'absolute',
    insetInlineStart: '-14px',
    top: '4px',
    width: '10px',
    height: '15px',
    padding: '6px 2px',
    boxSizing: 'content-box',
    background:
      'radial-gradient(var(--vsf-muted) 1px,#0000 1.5px) 0 0/5px 5px content-box',
    opacity: 0,
    cursor: 'grab',
    touchAction: 'none',
    userSelect: 'none',
  },
  // Without an `:active` style, a browser hands a touch to the control next to it.
  '.vsf-grip:active': { cursor: 'grabbing' },
  ':hover>.vsf-grip,tbody:hover>*>*>.vsf-grip': { opacity: 1 },
  '@media (any-pointer:coarse)': {
    '.vsf-grip': { opacity: 1 },
    '.vsf-setting>.vsf-grip': { paddingInline: '7px' },
    '.vsf-setting:has(>.vsf-grip)': { paddingInlineStart: '14px' },
  },
  'td>.vsf-grip': { insetInlineStart: '-4px', top: '10px' },
  '.vsf-setting>.vsf-grip': { insetInlineStart: '-11px' },
  '.vsf-caret': {
    flex: 'none',
    width: '24px',
    height: 'var(--vsf-height)',
    padding: 0,
    border: 0,
    background: 'none',
    color: 'var(--vsf-muted)',
    cursor: 'pointer',
  },
  '.vsf-caret::before': {
    content: '""',
    display: 'block',
    width: '6px',
    height: '6px',
    margin: 'auto',
    border: 'solid',
    borderWidth: '0 1.5px 1.5px 0',
    rotate: '-45deg',
  },
  '[data-action].vsf-caret:dir(rtl)': { scale: '-1 1' },
  '.vsf-caret[aria-expanded=true]::before': { rotate: '45deg' },
  '.vsf-summary': {
    display: 'flex',
    flex: '1 1 4em',
    alignItems: 'center',
    gap: '8px',
    minWidth: 0,
    minHeight: 'var(--vsf-height)',
    // Its text must not widen a table or wrap a heading.
    contain: 'inline-size',
    color: 'var(--vsf-muted)',
    cursor: 'pointer',
  },
  '.vsf-cut': {
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
  },
}
