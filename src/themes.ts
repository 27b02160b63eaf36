import { shallowRef, watch } from 'vue'
import type { SchemaFormProps } from 'vue3-json-schema-form'
import type { Notices } from './notices'

export interface LoadedTheme {
  theme?: SchemaFormProps['theme']
  /** Makes the app's own submit button match. */
  submitClass: string
}

const builtIn: LoadedTheme = { submitClass: 'vsf-button vsf-primary' }

export const THEMES: Record<
  string,
  { label: string; load(): Promise<LoadedTheme> }
> = {
  default: { label: 'Default', load: async () => builtIn },
  'element-plus': {
    label: 'Element Plus',
    load: () => import('./element-plus'),
  },
}

/** The chosen theme once it has loaded; until then, the one before. */
export function useTheme(chosen: () => string, notices: Notices) {
  const current = shallowRef(builtIn)
  async function load(name: string) {
    try {
      const loaded = await THEMES[name].load()
      if (name === chosen()) current.value = loaded
    } catch {
      notices.show('theme', {
        tone: 'error',
        text: `The ${THEMES[name].label} theme could not be loaded. Reload the page to try again.`,
      })
    }
  }
  watch(chosen, load, { immediate: true })
  return current
}
