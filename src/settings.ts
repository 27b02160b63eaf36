import { reactive, ref, watch, watchEffect } from 'vue'
import { demos } from './demos'
import { LOCALES } from './locales'
import { THEMES } from './themes'
import { storageSlot } from './work/storage'

/** A choice that outlives the page. A stored one that is not on offer is ignored. */
function remember(name: string, choices: string[], fallback = choices[0]) {
  const slot = storageSlot('localStorage', name)
  const stored = slot.read() ?? ''
  const choice = ref(choices.includes(stored) ? stored : fallback)
  watch(choice, (value) => slot.write(value))
  return choice
}

export function useSettings() {
  const prefersDark = matchMedia('(prefers-color-scheme: dark)').matches
  const settings = reactive({
    demo: remember(
      'demo',
      demos.map(({ id }) => id),
    ),
    locale: remember('locale', Object.keys(LOCALES)),
    theme: remember('theme', Object.keys(THEMES)),
    scheme: remember(
      'scheme',
      ['light', 'dark'],
      prefersDark ? 'dark' : 'light',
    ),
  })

  // The default theme follows `color-scheme`, and Element Plus the class.
  watchEffect(() => {
    const { style, classList } = document.documentElement
    style.colorScheme = settings.scheme
    classList.toggle('dark', settings.scheme === 'dark')
  })
  return settings
}

export type Settings = ReturnType<typeof useSettings>
