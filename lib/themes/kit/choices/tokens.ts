import { deepEqual } from '../../../core/json'
import type { Option } from '../../contract'

/**
 * A UI kit compares values by identity and takes `null` and `''` for no value, so its components get
 * a string in place of each. It stays the same when options reload, and is safe in a selector.
 */
export const tokenOf = (value: unknown): string =>
  `v:${encodeURIComponent(JSON.stringify(value))}`

/** The tokens of those values that are among the choices. */
export const tokensIn = (choices: Option[], values: unknown[]): string[] =>
  values.flatMap((value) => {
    const choice = choices.find((option) => deepEqual(option.value, value))
    return choice ? tokenOf(choice.value) : []
  })

/** Anything but a token passes through: text from `allowCreate`, or a cleared control's value. */
export function valueIn(choices: Option[], token: unknown): unknown {
  const choice = choices.find((option) => tokenOf(option.value) === token)
  return choice ? choice.value : token || undefined
}
