/** `acceptTerms` and `accept_terms` read "Accept terms". Capitals that stand together stay: `baseURL` reads "Base URL". */
export function keyInWords(key: string): string {
  const words = key
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .split(/[\s_-]+/)
    .filter(Boolean)
    .map((word) =>
      /^.\P{Lu}*$/u.test(word) || !/\p{Ll}/u.test(key)
        ? word.toLowerCase()
        : word,
    )
    .join(' ')
  const isAcronym = key.length <= 4 && key === key.toUpperCase()
  return !words || isAcronym ? key : words[0].toUpperCase() + words.slice(1)
}
