/** One key of the browser's storage. */
export interface Slot {
  read(): string | undefined
  /** `undefined` empties it. Gives `false` where storage is full or forbidden. */
  write(text: string | undefined): boolean
}

export function storageSlot(
  storage: 'localStorage' | 'sessionStorage',
  name: string,
): Slot {
  const key = `vsf-playground:${name}`
  // Where storage is forbidden, even naming it throws.
  return {
    read() {
      try {
        return window[storage].getItem(key) ?? undefined
      } catch {
        return undefined
      }
    },
    write(text) {
      try {
        if (text === undefined) window[storage].removeItem(key)
        else window[storage].setItem(key, text)
        return true
      } catch {
        return false
      }
    },
  }
}
