import { cached } from '../../core/memo'
import type { Editor } from '../edits/Editor'
import type { PendingWork } from '../errors/PendingWork'
import type { FieldNode } from '../tree/FieldNode'
import { isListed } from '../tree/children'
import type { OptionsFunction } from '../uiSchema/types'
import { OptionsLoader } from './OptionsLoader'

/**
 * The `options` functions of one form. Each is first asked when its field is drawn. It goes on being
 * asked while the field has a choice to lose or to get back, even on a tab or step that is not open.
 */
export class FieldOptions {
  private readonly loaders = new WeakMap<FieldNode, OptionsLoader>()
  /** The loaders in use, with how often each one's field is on the page. */
  private readonly active = new Map<FieldNode, number>()

  constructor(
    private readonly editor: Editor,
    private readonly pending: PendingWork,
  ) {}

  loaderOf(node: FieldNode, load: OptionsFunction): OptionsLoader {
    return cached(
      this.loaders,
      node,
      () => new OptionsLoader(node, load, this.editor, this.pending),
    )
  }

  /** Counts a field that comes onto the page, or leaves it. */
  countDrawn(node: FieldNode, step: 1 | -1): void {
    this.active.set(node, (this.active.get(node) ?? 0) + step)
    this.stopIfUnneeded(node)
  }

  followValue(): void {
    for (const node of this.active.keys())
      if (!this.stopIfUnneeded(node)) this.loaders.get(node)!.followValue()
  }

  stop(): void {
    for (const node of this.active.keys()) this.loaders.get(node)!.stop()
    this.active.clear()
  }

  private stopIfUnneeded(node: FieldNode): boolean {
    if (this.active.get(node)! > 0) return false
    const { setAside, lostChoices } = node.memory.notes
    const hasStake =
      node.value !== undefined || !!setAside?.length || !!lostChoices?.length
    if (
      hasStake &&
      isListed(node) &&
      typeof node.descriptor.ui.options === 'function'
    )
      return false
    this.loaders.get(node)!.stop()
    return this.active.delete(node)
  }
}
