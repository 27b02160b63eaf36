/**
 * Keeps `text()` in an input for as long as it gives one. Element's pickers have no prop for their
 * text, and overwrite what they cannot read whenever they close or redraw.
 */
export function holdText(
  input: HTMLInputElement,
  text: () => string | undefined,
): void {
  const { get, set } = Object.getOwnPropertyDescriptor(
    HTMLInputElement.prototype,
    'value',
  )!
  function restore(): void {
    const held = text()
    if (held !== undefined && held !== input.value) set!.call(input, held)
  }
  Object.defineProperty(input, 'value', {
    configurable: true,
    get,
    set(value: string) {
      set!.call(input, value)
      // Not at once: a script that types sets the value first, and then fires `input`.
      queueMicrotask(restore)
    },
  })
}
