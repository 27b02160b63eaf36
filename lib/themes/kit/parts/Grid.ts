import { h } from 'vue'
import type { GridFrame } from '../../contract'
import { plainPart } from '../define'
import type { Kit } from '../primitives'

/** A CSS grid: each field knows its own span, which a UI kit's column around it could not. */
export const defineGrid = ({ prefix }: Kit) =>
  plainPart<GridFrame>(({ kind, cols, gutter, inline }, slots) => {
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
          `${prefix}-grid`,
          kind === 'rows' && `${prefix}-rows`,
          hasColumns && `${prefix}-cols`,
          inline && `${prefix}-inline`,
        ],
        ...((hasColumns || gutter) && { style }),
      },
      slots.default?.(),
    )
  })
