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

const rawEntries = (object: object = {}): [string, unknown][] =>
  Object.entries(object).flatMap(([name, part]) =>
    part ? [[name, toRaw(part)] as [string, unknown]] : [],
  )

const sameParts = (a: object, b: object): boolean =>
  Object.entries({ ...a, ...b }).every(
    ([name]) => name === 'widgets' || a[name as never] === b[name as never],
  )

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
    const merged = {
      ...base,
      ...Object.fromEntries(rawEntries(theme)),
      widgets,
    }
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
