import type { LimitError } from './language'

function textOf({
  keyword,
  params: { limit, multipleOf },
}: LimitError): string {
  if (keyword === 'multipleOf') return `must be a multiple of ${multipleOf}`
  const bound = keyword.startsWith('min') ? 'at least' : 'at most'
  const unit = keyword.endsWith('Length') ? 'character' : 'item'
  return `must have ${bound} ${limit} ${unit}${limit === 1 ? '' : 's'}`
}

/** In place of ajv-i18n's English, which shouts ("must NOT") and would add to every first load. */
export function localize(errors: LimitError[]): void {
  for (const error of errors) error.message = textOf(error)
}
