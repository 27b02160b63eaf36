import type { FunctionalComponent } from 'vue'

export type Outcome =
  | { kind: 'working' }
  | { kind: 'checked'; errors: { path: string; message: string }[] }
  | { kind: 'submitted'; payload: string }

interface Props {
  outcome?: Outcome
  locale: string
  onReveal(path: string): void
}

/** Enough to work on; the form itself shows them all. */
const MAX_LISTED = 50

function headline(outcome?: Outcome): [tone: string, text: string] {
  if (!outcome) return ['idle', 'Validate or submit to see the result.']
  if (outcome.kind === 'working') return ['idle', 'Checking…']
  if (outcome.kind === 'submitted') return ['good', 'Submitted this payload']
  const count = outcome.errors.length
  if (count === 0) return ['good', 'Valid']
  return ['bad', `Not valid: ${count} ${count === 1 ? 'error' : 'errors'}`]
}

export const OutcomeView: FunctionalComponent<Props> = (
  { outcome, locale, onReveal },
  { slots },
) => {
  const [tone, text] = headline(outcome)
  return (
    <section class="pg-outcome" aria-label="Result">
      <div class="pg-outcome-bar">
        {slots.default?.()}
        <p role="status" class={`pg-verdict-${tone}`}>
          {text}
        </p>
      </div>
      {outcome?.kind === 'submitted' && (
        <pre class="pg-outcome-detail" tabindex="0">
          {outcome.payload}
        </pre>
      )}
      {outcome?.kind === 'checked' && outcome.errors.length > 0 && (
        <ul class="pg-outcome-detail">
          {outcome.errors.slice(0, MAX_LISTED).map(({ path, message }) => (
            <li>
              <button type="button" onClick={() => onReveal(path)}>
                <code>{path || '(root)'}</code>{' '}
                <bdi lang={locale}>{message}</bdi>
              </button>
            </li>
          ))}
        </ul>
      )}
    </section>
  )
}
OutcomeView.props = ['outcome', 'locale', 'onReveal']
