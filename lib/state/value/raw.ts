import { isRef, toRaw } from 'vue'
import { isContainer } from '../../core/json'

/** Vue's own tests read `__v_*` keys, which data may hold like any other. */
export function rawOf<T>(value: T): T {
  if (!isContainer(value) || Object.hasOwn(value, '__v_raw')) return value
  const raw = toRaw(value)
  return Object.getPrototypeOf(raw) !== Object.prototype && isRef(raw)
    ? rawOf(raw.value as T)
    : raw
}
