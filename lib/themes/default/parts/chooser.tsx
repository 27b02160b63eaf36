import type { Chooser } from '../../contract'

export function chooserSelect(chooser: Chooser) {
  const choose = (event: Event) =>
    chooser.select(Number((event.target as HTMLSelectElement).value))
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
