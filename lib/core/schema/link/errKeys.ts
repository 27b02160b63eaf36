import { isObject, own, type JsonObject } from '../../json'
import type { Schema } from '../types'

/** `err:minLength`, or the same inside `err:options`. */
function errTextsOf(raw: JsonObject): JsonObject {
  const texts = { ...(raw['err:options'] as JsonObject | undefined) }
  for (const key of Object.keys(raw))
    if (key.startsWith('err:')) texts[key.slice(4)] = raw[key]
  return Object.fromEntries(
    Object.entries(texts).filter(([, text]) => typeof text === 'string'),
  )
}

/** Reads `err:` keys as the `errorMessage` that says the same. A field's `err:required` belongs to its parent there. */
export function readErrKeys({ raw, checks, properties }: Schema): void {
  const { required: ofParent, ...texts } = errTextsOf(raw)
  const missing = [...(properties ?? [])].flatMap(([key, field]) => {
    const { required } = errTextsOf(field.raw)
    return required ? [[key, required]] : []
  })
  if (!missing.length && !Object.keys(texts).length) return
  const given = checks.errorMessage
  const required = own(given, 'required')
  checks.errorMessage = {
    ...texts,
    ...(isObject(given) ? given : given !== undefined && { _: given }),
    ...(missing.length &&
      typeof required !== 'string' && {
        required: { ...Object.fromEntries(missing), ...(required as object) },
      }),
  }
}
