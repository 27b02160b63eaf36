import type { FieldContext } from '../../context'
import { clone } from '../../core/json'
import type { FieldNode } from '../../state/tree/FieldNode'
import type { WidgetProps } from '../../themes/contract'

function leave(node: FieldNode): void {
  const { draft, view, form } = node
  // A number keeps its text as typed. Anything else now shows what was stored.
  if (draft && !draft.problem && view.kind !== 'number') {
    node.draft = undefined
    node.valueSignal.notify()
  }
  if (node.isAttached && !form.isStopped) form.validation.blurred(node)
}

/** What a widget reports, apart from changes. */
export function controlEvents(
  node: FieldNode,
  { afterClick }: FieldContext,
): Pick<WidgetProps, 'onBlur' | 'onProblem' | 'onBusy'> {
  const { validation } = node.form
  return {
    // An error that appears between press and release would move the button from under the pointer.
    onBlur: () => afterClick(() => leave(node)),
    onProblem(problem) {
      const { draft } = node
      // Half a range is the field's own finding, and not the widget's to withdraw.
      if (
        problem === draft?.problem ||
        (!problem && Array.isArray(draft?.shown) && draft.shown.some(Boolean))
      )
        return
      node.draft = {
        shown: undefined,
        ...draft,
        value: clone(node.value),
        problem,
      }
      validation.noteDraft(node)
    },
    onBusy(work) {
      const endPending = validation.pending.start(node)
      node.workload++
      const end = (): void => {
        node.workload--
        endPending()
      }
      work.then(end, end)
    },
  }
}
