import { h } from 'vue'
import type { GridFrame } from '../../contract'
import { plainPart } from '../../shared/define'

export const Grid = plainPart<GridFrame>(
  ({ kind, cols, gutter, inline }, slots) => {
    const hasColumns = cols > 1 && !inline
    const style = {
      '--vsf-gutter': gutter,
      ...(hasColumns && {
        '--vsf-cols': cols,
        // At middling widths an even number of columns folds to two.
        '--vsf-half': cols % 2 ? 1 : cols / 2,
      }),
    }
    return h(
      'div',
      {
        class: [
          'vsf-grid',
          kind === 'rows' && 'vsf-rows',
          hasColumns && 'vsf-cols',
          inline && 'vsf-inline',
        ],
        ...((hasColumns || gutter) && { style }),
      },
      slots.default?.(),
    )
  },
)
