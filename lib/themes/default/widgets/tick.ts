/** Attributes for a native checkbox or radio. They know no `readonly`, so the click is refused instead. */
export const tickAttrs = (
  { readonly }: { readonly?: boolean },
  checked: boolean,
  onTick: (checked: boolean) => void,
) => ({
  checked,
  onClick: readonly ? refuse : undefined,
  onChange(event: Event): void {
    if (!readonly) onTick((event.target as HTMLInputElement).checked)
  },
})

const refuse = (event: Event) => event.preventDefault()
