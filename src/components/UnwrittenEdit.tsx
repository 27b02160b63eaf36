import type { FunctionalComponent } from 'vue'
import type { TextDocument } from '../work/document'

/** Asks what to do with an edit that is in the form and not yet in the text. */
export const UnwrittenEdit: FunctionalComponent<{ document: TextDocument }> = ({
  document: { refusal, choose, discardEdit },
}) => (
  <div class="pg-unwritten" aria-live="polite">
    {refusal && (
      <div class="pg-notice pg-warning">
        <p>
          <strong>Your edit is not in the text yet.</strong> {refusal.reason}
        </p>
        {refusal.choices.map(({ label, result }) => (
          <button
            type="button"
            class="pg-button"
            onClick={() => choose(result)}
          >
            {label}
          </button>
        ))}
        <button type="button" class="pg-button" onClick={discardEdit}>
          Discard edit
        </button>
      </div>
    )}
  </div>
)
UnwrittenEdit.props = ['document']
