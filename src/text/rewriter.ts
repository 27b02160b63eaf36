import { messageOf } from '../json/InputError'
import { changedFields, fingerprint, isEqual, isEqualInOrder } from './compare'
import { isRefusal, type Reading, type Refusal } from './format'
import { readText } from './readers'

/** More than the form can undo, within a bound on memory. */
const MAX_TEXTS = 200
const MAX_CHARACTERS = 20_000_000

/** Carries a series of edits into a text, and remembers enough to give back what one of them took out. */
export function createRewriter(first: Reading) {
  let current = first
  /** The text before the typing in one field began. A field that is cleared and retyped keeps its line. */
  let base = first
  /** The form's previous value, written or not. */
  let last = first.data
  /** Earlier texts by their value, so that an undone edit brings back its comments. */
  const earlier = new Map<string, string>()

  function remember({ data, text }: Reading) {
    const print = fingerprint(data)
    earlier.delete(print)
    earlier.set(print, text)
    const room = Math.min(MAX_TEXTS, MAX_CHARACTERS / (text.length + 1))
    for (const oldest of earlier.keys())
      if (earlier.size > room) earlier.delete(oldest)
  }

  function startFrom(reading: Reading) {
    remember(base)
    remember(current)
    base = reading
  }

  function write(value: unknown): Reading | Refusal {
    if (isEqual(current.data, value)) {
      // A key that the form unsets and sets again comes last in its value, and has not been moved.
      const isMove = isEqual(last, value) && !isEqualInOrder(last, value)
      if (!isMove) return current
      startFrom(current)
      return current.edit(value)
    }
    if (isEqual(base.data, value)) {
      remember(current)
      return base
    }
    const known = earlier.size ? earlier.get(fingerprint(value)) : undefined
    if (known !== undefined) {
      startFrom(readText(known, current.format))
      return base
    }
    if (changedFields(base.data, value) > 1) startFrom(current)
    return base.edit(value)
  }

  /** The last resort, for a text that cannot be edited in place. */
  function afresh(value: unknown): Refusal['choices'] {
    try {
      const result = readText('', current.format).edit(value)
      if (isRefusal(result)) return []
      return [{ label: 'Rewrite without comments', result }]
    } catch {
      return []
    }
  }

  return {
    get current() {
      return current
    },

    rewrite(value: unknown): Reading | Refusal {
      try {
        const result = write(value)
        if (!isRefusal(result)) current = result
        return result
      } catch (error) {
        return { reason: messageOf(error), choices: afresh(value) }
      } finally {
        last = value
      }
    },

    /** Goes on from one of a refusal's choices. */
    accept(reading: Reading) {
      startFrom(reading)
      current = reading
      last = reading.data
    },
  }
}

export type Rewriter = ReturnType<typeof createRewriter>
