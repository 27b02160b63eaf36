import { computed, reactive, toRef, type Ref } from 'vue'
import type { Settings } from './settings'
import { THEMES, type Look } from './themes'
import type { Workspace } from './work/workspace'

/** The visitor's settings, or those of the link that is open. */
export function useLook(
  settings: Settings,
  current: Ref<Workspace | undefined>,
): Look {
  const owner = () => (current.value?.isLink ? current.value : settings)
  return reactive({
    locale: computed({
      get: () => owner().locale ?? settings.locale,
      set: (code) => (owner().locale = code),
    }),
    theme: computed({
      get() {
        const { theme = '' } = owner()
        return Object.hasOwn(THEMES, theme) ? theme : settings.theme
      },
      set: (name) => (owner().theme = name),
    }),
    scheme: toRef(settings, 'scheme'),
  })
}
