import type { GapFrame } from '../../contract'
import { plainPart } from '../../shared/define'
import { linkButton } from '../buttons'

export const Gap = plainPart<GapFrame>(({ height, text, enter }) => (
  <div class="vsf-el-full" style={{ minHeight: `${height}px` }}>
    {linkButton(text, { onFocus: enter, onClick: enter })}
  </div>
))
