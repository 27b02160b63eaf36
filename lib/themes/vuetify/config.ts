import { computed, inject, type ComputedRef, type Ref } from 'vue'
import { useLocale as useVuetifyLocale } from 'vuetify'
import type { Size } from '../contract'
import type { Attrs } from '../kit/define'

// Vuetify does not export these keys, but registers them globally.
const FORM = Symbol.for('vuetify:form')
const DEFAULTS = Symbol.for('vuetify:defaults')
export const LOCALE = Symbol.for('vuetify:locale')

/** The app's language. Vuetify writes `zh-Hans` as `zhHans`. */
export function useLocale(): ComputedRef<string> {
  const { current } = useVuetifyLocale()
  return computed(() => current.value.replace(/^([a-z]+)(?=[A-Z])/, '$1-'))
}

/** Whether the app's `VForm` around the form is disabled. */
export function useDisabled(): ComputedRef<boolean> {
  const outer = inject<{ isDisabled: Ref<boolean> } | null>(FORM, null)
  return computed(() => !!outer?.isDisabled.value)
}

/** Reads the app's default for a prop. Vuetify's `useDefaults` would also hand that component's nested defaults down. */
export function useAppDefault() {
  const defaults =
    inject<Ref<Record<string, Attrs | undefined> | undefined>>(DEFAULTS)
  return (component: string, prop: string): unknown =>
    defaults?.value?.[component]?.[prop] ?? defaults?.value?.global?.[prop]
}

const DENSITIES = {
  large: 'default',
  medium: 'comfortable',
  small: 'compact',
  mini: 'compact',
} as const

/** `undefined` leaves the density to the app's defaults. */
export const densityOf = (size: Size | undefined) => size && DENSITIES[size]
