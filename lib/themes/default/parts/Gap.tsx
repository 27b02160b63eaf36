import type { GapFrame } from '../../contract'
import { plainPart } from '../../shared/define'

export const Gap = plainPart<GapFrame>(({ height, text, enter }) => (
  <div class="vsf-gap" style={{ minHeight: `${height}px` }}>
    <button type="button" class="vsf-link" onFocus={enter} onClick={enter}>
      {text}
    </button>
  </div>
))
