import { computed, defineComponent, h, mergeProps, provide } from 'vue'
import { useLocale, useTheme } from 'vuetify'
import { VDefaultsProvider } from 'vuetify/components/VDefaultsProvider'
import type { FormFrame } from '../../contract'
import { densityOf, LOCALE, useAppDefault } from '../config'
import { draw } from '../draw'

/** Config mode. Each is named, as an app's default for one component outranks a `global` one. */
const COMPACT = /* @__PURE__ */ Object.fromEntries(
  [
    'VTextField',
    'VTextarea',
    'VSelect',
    'VAutocomplete',
    'VFileInput',
    'VCheckbox',
    'VSwitch',
    'VRadio',
    'VSlider',
    'VRating',
  ].map((name) => [name, { density: 'compact', singleLine: true }]),
)

/** Lets the form's own `dir` turn Vuetify's components. `VLocaleProvider` would put an element around the fields. */
function useDirection(dir: () => unknown) {
  const locale = useLocale()
  const isRtl = computed(() =>
    dir() === 'rtl' || dir() === 'ltr' ? dir() === 'rtl' : locale.isRtl.value,
  )
  const rtlClasses = computed(
    () => `v-locale--is-${isRtl.value ? 'rtl' : 'ltr'}`,
  )
  provide(LOCALE, { ...locale, isRtl, rtlClasses })
  return rtlClasses
}

/** Not a `VForm`, which would validate and submit by itself. */
export const Form = /* @__PURE__ */ defineComponent(
  (props: { frame: FormFrame }, { slots }) => {
    const { themeClasses } = useTheme()
    const directionClass = useDirection(() => props.frame.attrs.dir)
    const appDefault = useAppDefault()
    return () => {
      const { tag, attrs, look } = props.frame
      const ofFields = (prop: string) => appDefault('VTextField', prop)
      const density =
        densityOf(look.size) ?? (look.dense ? 'compact' : ofFields('density'))
      const classes = [
        themeClasses.value,
        directionClass.value,
        density && `vsf-density-${density}`,
        ofFields('hideDetails') && 'vsf-hides-details',
        /^(plain|underlined)$/.test(`${ofFields('variant')}`) && 'vsf-flush',
      ]
      return h(tag, mergeProps({ class: classes }, attrs), [
        draw(
          VDefaultsProvider,
          { defaults: COMPACT, disabled: !look.dense },
          () => slots.default?.(),
        ),
      ])
    }
  },
  { name: 'VuetifyForm', props: ['frame'], inheritAttrs: false },
)
