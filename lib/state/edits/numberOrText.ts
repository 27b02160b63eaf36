import { variantsOf } from '../../core/schema/resolve/outline'
import type { Shape } from '../../core/schema/resolve/shape'
import type { Schema } from '../../core/schema/types'
import { parseNumber } from '../../core/values/numbers'
import type { FieldNode } from '../tree/FieldNode'
import type { Editor } from './Editor'
import { writeValue, type InputOptions } from './values'

const isFreeText = (branch: Schema): boolean =>
  variantsOf(branch).some(({ type, choices }) => type === 'string' && !choices)

/** The nearest chooser that offers a branch for any text. */
function textBranchOf({ unions }: Shape) {
  for (const { union, mode, offered, selected } of unions.toReversed()) {
    const text =
      mode === 'chooser'
        ? offered.find((index) => isFreeText(union.branches[index]))
        : undefined
    if (text !== undefined)
      return { unionKey: union.key, text, number: selected! }
  }
}

/**
 * In a field that takes a number or a text, typing what is no number selects the text's branch, and typing on to a
 * number, as from `-` to `-5`, selects the number's again. Returns whether it did either; if not, nothing is written.
 */
export function typeAcrossBranches(
  editor: Editor,
  node: FieldNode,
  text: string,
  input: InputOptions,
): boolean {
  const { memory, descriptor, shape, env } = node
  const left =
    descriptor.kind === 'string' ? memory.notes.leftNumberBranch : undefined
  const branch =
    left ?? (descriptor.kind === 'number' ? textBranchOf(shape) : undefined)
  if (!branch || !text.trim()) return false
  const { value } = parseNumber(text, env.settings.locale)
  const isWhole = left?.isWhole ?? shape.type === 'integer'
  const isNumber = value !== undefined && (!isWhole || Number.isInteger(value))
  if (isNumber !== !!left) return false
  editor.edit(
    node,
    (change) => {
      memory.pick(branch.unionKey, isNumber ? branch.number : branch.text)
      change.note(node, {
        leftNumberBranch: isNumber ? undefined : { ...branch, isWhole },
      })
      writeValue(node, isNumber ? value : text, change)
    },
    input,
  )
  return true
}
