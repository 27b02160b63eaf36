/** The datalist for the text box `id`, which names it with `list={listId(id)}`. */
export const suggestions = (
  id: string,
  entries: { value: string; label?: string }[],
) => (
  <datalist id={listId(id)} key="suggestions">
    {entries.map(({ value, label }) => (
      <option value={value}>{label === value ? undefined : label}</option>
    ))}
  </datalist>
)

export const listId = (id: string): string => `${id}-list`
