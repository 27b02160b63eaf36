import type { GridFrame } from '../../contract'
import { plainPart } from '../../shared/define'

/** A CSS grid: each field knows its own span, which an ElCol around it could not. */
export const Grid = plainPart<GridFrame>(({ cols, gutter, inline }, slots) => {
  const hasColumns = cols > 1 && !inline
  const style = {
    '--vsf-gutter': gutter,
    ...(hasColumns && {
      '--vsf-cols': cols,
      // At middling widths an even number of columns folds to two.
      '--vsf-half': cols % 2 ? 1 : cols / 2,
    }),
  }
  return (
    <div
      class={[
        'vsf-el-grid',
        hasColumns && 'vsf-el-cols',
        inline && 'vsf-el-inline',
      ]}
      style={style}
    >
      {slots.default?.()}
    </div>
  )
})
