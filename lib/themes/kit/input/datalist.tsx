export const listId = (id: string): string => `${id}-list`

/** Suggestions for the text box `id`, which names them with `list={listId(id)}`. */
export const datalist = (
  id: string,
  entries: { value: string; label?: string }[],
) => (
  <datalist id={listId(id)} key="suggestions">
    {entries.map(({ value, label }) => (
      <option value={value}>{label === value ? undefined : label}</option>
    ))}
  </datalist>
)
