import {
  computed,
  defineComponent,
  inject,
  provide,
  toRaw,
  type ComputedRef,
  type InjectionKey,
  type PropType,
} from 'vue'
import type { PartialTheme, Theme } from './themes/contract'
import { defaultTheme } from './themes/default'

const THEME: InjectionKey<ComputedRef<Theme>> = Symbol('Theme')

const PARTS = [
  'Form',
  'Field',
  'Grid',
  'Group',
  'Tabs',
  'Steps',
  'Table',
  'Gap',
] as const

const rawEntries = (object: object = {}): [string, unknown][] =>
  Object.entries(object).flatMap(([name, part]) =>
    part ? [[name, toRaw(part)] as [string, unknown]] : [],
  )

const sameParts = (a: object, b: object): boolean =>
  Object.entries({ ...a, ...b }).every(
    ([name]) => name === 'widgets' || a[name as never] === b[name as never],
  )

/** Whether a theme leaves anything to `base`, and so needs its styles. Parts that load on demand bring their own. */
const inheritsFrom = (base: Theme, theme: PartialTheme): boolean =>
  PARTS.some((name) => !theme[name]) ||
  Object.keys(base.widgets).some((name) => !theme.widgets?.[name])

/** A theme laid over the nearest provided one, or else over the default. */
export function useTheme(
  own: () => PartialTheme | undefined,
): ComputedRef<Theme> {
  const outer = inject(THEME, undefined)
  return computed<Theme>((previous) => {
    const base = outer?.value ?? defaultTheme
    const theme = own()
    if (!theme) return base
    const widgets = {
      ...base.widgets,
      ...Object.fromEntries(rawEntries(theme.widgets)),
    } as Theme['widgets']
    const merged: Theme = {
      ...base,
      ...Object.fromEntries(rawEntries(theme)),
      widgets,
    }
    if (!inheritsFrom(base, theme)) merged.styleForm = theme.styleForm
    merged.Form = merged.styleForm?.(merged.Form) ?? merged.Form
    return previous &&
      sameParts(previous, merged) &&
      sameParts(previous.widgets, widgets)
      ? previous
      : merged
  })
}

/** Sets the theme of every form inside it. */
export const ThemeProvider = /* @__PURE__ */ defineComponent({
  name: 'ThemeProvider',
  props: { theme: { type: Object as PropType<PartialTheme>, required: true } },
  setup(props, { slots }) {
    provide(
      THEME,
      useTheme(() => props.theme),
    )
    return () => slots.default?.()
  },
})
