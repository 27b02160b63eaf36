import { nextTick, shallowRef } from 'vue'
import { isEnabled, openDetailsAround } from '../../utils/dom'
import { hostOf } from '../errors/placement'
import { isCollapsed, isListed } from '../tree/children'
import type { FieldNode } from '../tree/FieldNode'
import { reveal } from '../tree/reveal'
import { groupOf } from '../tree/uiConditions'
import type { UiGroup } from '../uiSchema/types'
import { firstControl, wrapperOf } from './elements'

/** A page that scrolls smoothly could miss its mark, as fields are drawn on the way. */
function jumpIfFar(element: HTMLElement): void {
  const { top } = element.getBoundingClientRect()
  const { innerHeight } = window
  if (top < -innerHeight || top > 2 * innerHeight)
    element.scrollIntoView({ block: 'center', behavior: 'instant' })
}

/** Takes the user to a field: it opens all that hides the field, and focuses it. */
export class FieldFocus {
  private readonly target = shallowRef<FieldNode>()

  constructor(
    private readonly hasGaps: () => boolean,
    /** Another tab or step may be open now. */
    private readonly onRevealed: () => void,
  ) {}

  /** Whether the field that is about to be focused is inside this one, or inside one of its groups. It is reactive. */
  isHeadingInto(node: FieldNode, group?: UiGroup): boolean {
    const child = this.target.value?.chain.find(({ parent }) => parent === node)
    return !!child && (!group || groupOf(child)?.name === group.name)
  }

  /** Focuses a field's first control, or the first of its own elements that one of `preferred` selects. */
  async moveTo(target: FieldNode, ...preferred: string[]): Promise<void> {
    if (!preferred.length && isCollapsed(target))
      target.drawing.setCollapsed(false)
    this.open(target)
    await nextTick()
    const node = this.arrive(target)
    const wrapper = wrapperOf(node)
    if (!wrapper) return
    const [wanted] = preferred.flatMap((selector) =>
      [...wrapper.querySelectorAll<HTMLElement>(selector)].filter(
        (element) =>
          isEnabled(element) && element.closest('[data-path]') === wrapper,
      ),
    )
    const element =
      wanted ?? firstControl(wrapper, node.descriptor.isLeaf) ?? wrapper
    if (element === wrapper) wrapper.tabIndex = -1
    openDetailsAround(element)
    element.focus()
    if (this.hasGaps()) jumpIfFar(element)
    if (wanted instanceof HTMLInputElement) wanted.select()
  }

  /** Brings a field into view, and leaves focus on its wrapper rather than in a control. */
  async show(target: FieldNode): Promise<void> {
    const listed = target.chain.find(isListed)!
    this.open(listed)
    await nextTick()
    const wrapper = wrapperOf(this.arrive(listed))
    if (!wrapper) return
    wrapper.tabIndex = -1
    wrapper.focus()
  }

  /** As `moveTo`, but only if the next redraw drops focus to the page. */
  async recoverAt(node: FieldNode, ...preferred: string[]): Promise<void> {
    await nextTick()
    const page = wrapperOf(node)?.ownerDocument
    if (page && page.activeElement === page.body)
      await this.moveTo(node, ...preferred)
  }

  private open(target: FieldNode): void {
    reveal(target)
    this.onRevealed()
    this.target.value = target
  }

  /** Gives the field itself if it is drawn now, or else the nearest one above it that is. */
  private arrive(target: FieldNode): FieldNode {
    if (this.target.value === target) this.target.value = undefined
    return hostOf(target, true)
  }
}
