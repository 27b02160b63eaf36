import {
  computed,
  onServerPrefetch,
  shallowRef,
  watch,
  type ComputedRef,
  type ShallowRef,
} from 'vue'
import { ENGLISH, loadedLanguage, loadLanguage } from '../../core/locales'
import type { Translate } from '../../core/locales/en'
import { format, type Language } from '../../core/locales/language'
import { overridden, type Messages } from '../../core/validation/describe'
import { stable } from '../../utils/stable'

export interface FormLanguage {
  language: ShallowRef<Language>
  /** As a BCP 47 tag, region and all, for numbers. */
  locale: ComputedRef<string>
  messages: ComputedRef<Messages | undefined>
  t: Translate
  /** Settles when the wanted language has loaded, or has failed to. */
  whenLoaded(): Promise<void> | undefined
}

export function useLanguage(
  wanted: () => string | undefined,
  overrides: () => Messages | undefined,
): FormLanguage {
  const locale = computed(
    () => wanted()?.replaceAll('_', '-').split('.')[0] || 'en',
  )
  const messages = stable(() => overrides() && { ...overrides() })
  const language = shallowRef(ENGLISH)
  let loading: Promise<void> | undefined

  function load(code: string): void {
    const loaded = loadedLanguage(code)
    if (loaded) language.value = loaded
    loading = loaded
      ? undefined
      : loadLanguage(code).then((next) => {
          if (code === locale.value) language.value = next
        }, console.error)
  }
  load(locale.value)
  watch(locale, load)
  if (loading) onServerPrefetch(() => loading)

  const t: Translate = (word, params) => {
    const message = format(language.value.words[word], params)
    if (!messages.value) return message
    return (
      overridden(messages.value, word, {
        path: '',
        keyword: word,
        message,
        params: params ?? {},
      }) ?? message
    )
  }
  return { language, locale, messages, t, whenLoaded: () => loading }
}
