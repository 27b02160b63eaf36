import type { FieldContext } from '../../context'
import type { Form } from '../../state/Form'
import type { FieldNode } from '../../state/tree/FieldNode'
import type { WidgetProps } from '../../themes/contract'

function leave(node: FieldNode, { editor, validation }: Form): void {
  const { input, descriptor } = node
  // A number keeps its text as typed. Anything else now shows what was stored.
  const keepsText = descriptor.kind === 'number' && input.draft?.shown !== ''
  if (!input.draft?.problem && !keepsText) input.dropDraft()
  if (editor.history.isTypingIn(node)) editor.history.endTyping()
  node.widget.retry(node.value, false)
  if (node.isAttached) validation.blurred(node)
}

/** What a widget reports, apart from changes. */
export function controlEvents(
  node: FieldNode,
  { afterClick, form }: FieldContext,
): Pick<WidgetProps, 'onBlur' | 'onProblem' | 'onBusy'> {
  const { validation } = form
  return {
    // An error that appears between press and release would move the button from under the pointer.
    onBlur: () => afterClick(() => leave(node, form)),
    onProblem(problem) {
      const { draft } = node.input
      // Half a range is the field's own finding, and not the widget's to withdraw.
      const isHalfRange =
        Array.isArray(draft?.shown) && draft.shown.some(Boolean)
      if (problem === draft?.problem || (!problem && isHalfRange)) return
      node.input.reportProblem(problem, node.value)
      validation.inputChanged(node)
    },
    onBusy(work) {
      const stopWaiting = (): void => validation.pending.set(stopWaiting, false)
      validation.pending.set(stopWaiting, true, node)
      const end = node.widget.startWork(stopWaiting)
      work.then(end, end)
    },
  }
}
