import type { FunctionalComponent } from 'vue'
import type { FormContext } from 'vue3-json-schema-form'

/** Never `disabled`: a button that became so under the keyboard would drop the focus. */
export const HistoryButtons: FunctionalComponent<{ form?: FormContext }> = ({
  form,
}) => (
  <div class="pg-history">
    <button
      type="button"
      class="pg-button"
      aria-disabled={!form?.canUndo}
      onClick={() => form?.undo()}
    >
      Undo
    </button>
    <button
      type="button"
      class="pg-button"
      aria-disabled={!form?.canRedo}
      onClick={() => form?.redo()}
    >
      Redo
    </button>
  </div>
)
HistoryButtons.props = ['form']
