import { isRef, reactive, toRaw, type Ref } from 'vue'
import { isContainer, own, type Container } from '../../core/json'

// Vue's own tests read `__v_*` keys, which data may hold like any other.
export const isVueRef = (value: object): value is Ref =>
  Object.getPrototypeOf(value) !== Object.prototype && isRef(value)

export function rawOf<T>(value: T): T {
  if (!isContainer(value) || Object.hasOwn(value, '__v_raw')) return value
  const raw = toRaw(value)
  return isVueRef(raw) ? rawOf(raw.value as T) : raw
}

/** Vue would unwrap such data, or write into it, as if it were one of its own proxies or refs. */
const foolsVue = (value: unknown): boolean =>
  !!(own(value, '__v_raw') ?? own(value, '__v_isRef')) &&
  Object.getPrototypeOf(value) === Object.prototype

/** Reads raw, and writes through Vue's proxy, so that the app's own watchers hear of it. */
export function writerFor<T extends Container>(container: T): T {
  const proxy = reactive(container)
  return new Proxy(container, {
    set: (_, key: string, value) =>
      Reflect.set(
        foolsVue(value) || foolsVue(own(container, key)) ? container : proxy,
        key,
        value,
      ),
    deleteProperty: (_, key) => Reflect.deleteProperty(proxy, key),
  })
}
