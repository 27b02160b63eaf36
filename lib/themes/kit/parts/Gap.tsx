import type { GapFrame } from '../../contract'
import { plainPart } from '../define'
import { linkButton } from '../frame/buttons'
import type { Kit } from '../primitives'

export const defineGap = (kit: Kit) =>
  plainPart<GapFrame>(({ height, text, enter }) => (
    <div
      class={`${kit.prefix}-gap ${kit.prefix}-full`}
      style={{ minHeight: `${height}px` }}
    >
      {linkButton(kit, text, { onFocus: enter, onClick: enter })}
    </div>
  ))
