import { getCurrentInstance, shallowRef, watch, type App } from 'vue'
import type { SchemaFormProps } from 'vue3-json-schema-form'
import type { Notices } from './notices'

/** What the top bar sets. It is reactive. */
export interface Look {
  locale: string
  theme: string
  scheme: string
}

export interface LoadedTheme {
  theme?: SchemaFormProps['theme']
  /** Makes the app's own submit button match. */
  submitClass: string
  /** For the element around the form. */
  cardClass?: string
  /** Adds the kit's plugin to the app, once. */
  install?(app: App, look: Look): void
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
  vuetify: { label: 'Vuetify', load: () => import('./vuetify') },
}

/** The chosen theme once it has loaded; until then, the one before. */
export function useTheme(look: Look, notices: Notices) {
  const { app } = getCurrentInstance()!.appContext
  const installed = new Set<string>()
  const current = shallowRef(builtIn)
  async function load(name: string) {
    try {
      const loaded = await THEMES[name].load()
      if (name !== look.theme) return
      if (!installed.has(name)) loaded.install?.(app, look)
      installed.add(name)
      current.value = loaded
    } catch {
      notices.show('theme', {
        tone: 'error',
        text: `The ${THEMES[name].label} theme could not be loaded. Reload the page to try again.`,
      })
    }
  }
  watch(() => look.theme, load, { immediate: true })
  return current
}
