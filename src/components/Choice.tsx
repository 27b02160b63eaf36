import type { FunctionalComponent } from 'vue'

interface Props {
  label: string
  value: string
  onChoose(value: string): void
}

/** A labelled select. Its options are the default slot. */
export const Choice: FunctionalComponent<Props> = (props, { slots }) => (
  <label class="pg-choice">
    <span>{props.label}</span>
    <select
      value={props.value}
      onChange={(event) =>
        props.onChoose((event.target as HTMLSelectElement).value)
      }
    >
      {slots.default?.()}
    </select>
  </label>
)
Choice.props = ['label', 'value', 'onChoose']
