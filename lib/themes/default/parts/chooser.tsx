import type { Chooser } from '../../contract'
import { focusSoon } from '../../shared/focus'

export function chooserSelect(chooser: Chooser) {
  function choose(event: Event): void {
    const select = event.target as HTMLSelectElement
    const hadFocus = document.activeElement === select
    chooser.select(Number(select.value))
    // Another branch may need another frame, and so another select.
    if (hadFocus) focusSoon(chooser.id)
  }
  return (
    <select
      key={chooser.id}
      id={chooser.id}
      class="vsf-input vsf-chooser"
      data-role="branch"
      aria-label={chooser.label}
      aria-describedby={
        chooser.description ? `${chooser.id}-description` : undefined
      }
      disabled={chooser.disabled}
      value={chooser.selected}
      onChange={choose}
    >
      {chooser.branches.map((branch, index) => (
        <option value={index} selected={index === chooser.selected}>
          {branch}
        </option>
      ))}
    </select>
  )
}
