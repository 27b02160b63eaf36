import type { ErrorSummaryFrame } from '../../contract'
import { adoptCss } from '../sheets/adoptCss'
import { plainPart } from '../define'

const css = `
.vsf-error-summary{box-sizing:border-box;width:100%;margin-bottom:16px;padding:10px 14px;border:1px solid var(--vsf-danger);border-inline-start-width:4px;border-radius:var(--vsf-radius)}
.vsf-error-summary>div{font-weight:600}
.vsf-error-summary ul{max-height:40vh;margin:4px 0 0;padding:0;overflow:auto;list-style:none}
.vsf-error-summary a{display:inline-block;padding:2px;color:var(--vsf-danger);line-height:20px;text-decoration:underline;outline-offset:-2px}
`

function entry({
  label,
  message,
  href,
  go,
}: ErrorSummaryFrame['errors'][number]) {
  function follow(event: Event): void {
    event.preventDefault()
    go()
  }
  return (
    <li>
      <a href={href} onClick={follow}>
        {label ? `${label}: ${message}` : message}
      </a>
    </li>
  )
}

export const ErrorSummary = plainPart<ErrorSummaryFrame>(
  ({ id, title, errors }) => {
    adoptCss(css)
    // Only the title is an alert: the list would be read out again with each error that is put right.
    return (
      <div
        id={id}
        class="vsf-error-summary"
        data-role="error-summary"
        role="group"
        aria-labelledby={`${id}-title`}
        tabindex={-1}
      >
        <div id={`${id}-title`} role="alert">
          {title}
        </div>
        <ul>{errors.map(entry)}</ul>
      </div>
    )
  },
)
