import type { Option } from '../../contract'
import { isChoice } from '../../kit/choices/options'
import type { Trail } from '../../kit/choices/tree'
import { tokenOf } from '../../kit/choices/tokens'

/** An option as Element's trees take it. */
export interface TreeNode {
  value: string
  label: string
  disabled: boolean
  children?: TreeNode[]
}

/** Element needs a key that is unique in the whole tree, where a value may repeat. */
export const keyOf = (trail: Trail): string =>
  trail
    .map((option) => tokenOf(isChoice(option) ? option.value : option.label))
    .join('/')

/** The nodes of a tree of options, and the trail that each node's key stands for. */
export function treeOf(
  options: Option[],
  isDisabled: (trail: Trail) => boolean,
) {
  const trails = new Map<unknown, Trail>()
  const nodesOf = (level: Option[], above: Trail): TreeNode[] =>
    level.map((option) => {
      const trail = [...above, option]
      const value = keyOf(trail)
      trails.set(value, trail)
      return {
        value,
        label: option.label,
        disabled: isDisabled(trail),
        children: option.children && nodesOf(option.children, trail),
      }
    })
  return { nodes: nodesOf(options, []), trails }
}
