import { defaultOf } from '../interop'
import { words } from './en'
import { localize } from './enLimits'
import type { Language } from './language'

const LOADERS: Record<
  string,
  () => Promise<Pick<Language, 'words' | 'corrections'> & { localize: unknown }>
> = {
  ar: () => import('./ar'),
  ca: () => import('./ca'),
  cs: () => import('./cs'),
  de: () => import('./de'),
  es: () => import('./es'),
  fi: () => import('./fi'),
  fr: () => import('./fr'),
  hu: () => import('./hu'),
  id: () => import('./id'),
  it: () => import('./it'),
  ja: () => import('./ja'),
  ko: () => import('./ko'),
  nb: () => import('./nb'),
  nl: () => import('./nl'),
  pl: () => import('./pl'),
  'pt-BR': () => import('./pt-BR'),
  ru: () => import('./ru'),
  sk: () => import('./sk'),
  sv: () => import('./sv'),
  th: () => import('./th'),
  zh: () => import('./zh'),
  'zh-TW': () => import('./zh-TW'),
}

export const ENGLISH: Language = { code: 'en', words, localize }

const loaded = new Map([['en', ENGLISH]])

/** The supported language for any spelling of a locale; English if there is none. */
function codeOf(locale = 'en'): string {
  const [language, ...rest] = locale.toLowerCase().split(/[-_.]/)
  if (language === 'pt') return 'pt-BR'
  if (language === 'no' || language === 'nn') return 'nb'
  if (language === 'zh' && !rest.includes('hans'))
    return rest.some((part) => /^(hant|tw|hk|mo)$/.test(part)) ? 'zh-TW' : 'zh'
  return Object.hasOwn(LOADERS, language) ? language : 'en'
}

export const loadedLanguage = (locale?: string): Language | undefined =>
  loaded.get(codeOf(locale))

export async function loadLanguage(locale?: string): Promise<Language> {
  const code = codeOf(locale)
  if (!loaded.has(code)) {
    const module = await LOADERS[code]()
    const localize = defaultOf(module.localize) as Language['localize']
    loaded.set(code, {
      code,
      words: module.words,
      corrections: module.corrections,
      localize,
    })
  }
  return loaded.get(code)!
}

/** Loads a language ahead of time, so that a form's first paint is already in it. */
export async function loadLocale(locale: string): Promise<void> {
  await loadLanguage(locale)
}
