import type { Rules } from '../sheets/toCss'

/** Text for screen readers alone, text cut to two lines, and the pieces of a control's line. */
export const lineRules = (prefix: string): Rules => ({
  [`.${prefix}-row,.${prefix}-end`]: { position: 'relative' },
  [`.${prefix}-line`]: {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'flex-start',
    gap: '6px 8px',
  },
  [`.${prefix}-main`]: { flex: '3 1 9em', minWidth: 0 },
  [`.${prefix}-actions`]: {
    display: 'flex',
    justifyContent: 'end',
    marginInlineStart: 'auto',
  },
  [`.${prefix}-hidden`]: {
    position: 'absolute',
    width: '1px',
    height: '1px',
    overflow: 'hidden',
    clipPath: 'inset(50%)',
  },
  [`.${prefix}-clamped`]: {
    display: '-webkit-box',
    '-webkit-box-orient': 'vertical',
    '-webkit-line-clamp': '2',
    overflow: 'hidden',
    whiteSpace: 'normal',
  },
})

/** A CSS grid, in which each field knows its own span. `gutter` is a CSS length. */
export function gridRules(prefix: string, gutter: string): Rules {
  const cols = `.${prefix}-cols`
  return {
    [cols]: {
      '--vsf-span': '1',
      display: 'grid',
      gridTemplateColumns: 'repeat(var(--vsf-cols),minmax(0,1fr))',
      columnGap: `min(${gutter},100%/var(--vsf-cols))`,
      alignItems: 'start',
      containerType: 'inline-size',
    },
    [`${cols}>*`]: { gridColumn: 'span min(var(--vsf-span),var(--vsf-cols))' },
    '@container (width<600px)': {
      [`${cols}>*`]: {
        gridColumn:
          'span clamp(var(--vsf-half),var(--vsf-span),var(--vsf-cols))',
      },
    },
    '@container (width<400px)': { [`${cols}>*`]: { gridColumn: '1/-1' } },
    [`.${prefix}-full`]: { gridColumn: '1/-1' },
  }
}

interface TableLook {
  /** Below the table. */
  margin: string
  /** Above and below a cell's content. */
  padding: string
  /** The colour of the line below a row. */
  line: string
  headWeight: number
}

export function tableRules(prefix: string, look: TableLook): Rules {
  const [table, record, th, td] = ['table', 'record', 'th', 'td'].map(
    (name) => `.${prefix}-${name}`,
  )
  const end = `${td}.${prefix}-end`
  return {
    [`.${prefix}-scroller`]: {
      position: 'relative',
      marginBottom: look.margin,
      overflowX: 'auto',
      containerType: 'inline-size',
    },
    [table]: { width: '100%', borderCollapse: 'collapse', font: 'inherit' },
    [`${th},${td}`]: {
      padding: `${look.padding} 4px`,
      textAlign: 'start',
      verticalAlign: 'top',
    },
    [th]: {
      background: 'var(--vsf-subtle)',
      fontWeight: look.headWeight,
      overflowWrap: 'normal',
    },
    [`${td}[data-label]`]: { minWidth: '6em' },
    [end]: { width: 0 },
    [record]: { borderBottom: `1px solid ${look.line}`, outline: 0 },

    // Too narrow for columns: each row becomes a stack of labelled cells.
    '@container (width<480px)': {
      [`${table},${record},${record}>tr,${td}`]: { display: 'block' },
      [`${table}>thead`]: { display: 'none' },
      [end]: { width: 'auto', paddingTop: 0 },
      [`${td}[data-label]::before`]: {
        content: 'attr(data-label) / ""',
        display: 'block',
        paddingBottom: '4px',
        fontWeight: 500,
      },
    },
  }
}
