import type { VNode } from 'vue'
import { includesValue } from '../../../core/json'
import type { Option, WidgetProps } from '../../contract'
import { heldValues, isChoice } from '../../kit/choices/options'
import { iconButton } from '../../kit/frame/buttons'
import { nativeKit } from '../primitives'
import { tickAttrs } from './tick'

export interface TreeView {
  isVisible(option: Option): boolean
  isExpanded(option: Option): boolean
  toggle(option: Option): void
  pick(option: Option): void
}

/** Nested lists of native radios or checkboxes, each branch with a button that folds it. */
export function treeList(
  props: WidgetProps,
  options: Option[],
  view: TreeView,
): VNode {
  function item(option: Option) {
    const { label, children = [] } = option
    const isExpanded = children.length > 0 && view.isExpanded(option)
    return (
      <li>
        <div class="vsf-choice">
          {children.length ? (
            iconButton(nativeKit, 'open', label, {
              'aria-expanded': isExpanded,
              onClick: () => view.toggle(option),
            })
          ) : (
            <span class="vsf-quiet" />
          )}
          {isChoice(option) ? (
            <label
              class={['vsf-choice vsf-wide', option.disabled && 'vsf-disabled']}
            >
              <input
                type={props.multiple ? 'checkbox' : 'radio'}
                class="vsf-check"
                name={props.id}
                disabled={option.disabled}
                {...tickAttrs(
                  props,
                  includesValue(heldValues(props), option.value),
                  () => view.pick(option),
                )}
              />
              {label}
            </label>
          ) : (
            label
          )}
        </div>
        {isExpanded ? treeList(props, children, view) : null}
      </li>
    )
  }
  return <ul class="vsf-tree">{options.filter(view.isVisible).map(item)}</ul>
}
