import type { LimitError } from './language'

const COMPARISONS: Record<string, [number: string, date: string]> = {
  '>=': ['at least', 'no earlier than'],
  '<=': ['at most', 'no later than'],
  '>': ['greater than', 'later than'],
  '<': ['less than', 'earlier than'],
}

function textOf({
  keyword,
  params: { limit, comparison, multipleOf },
}: LimitError): string {
  if (keyword === 'multipleOf') return `must be a multiple of ${multipleOf}`
  if (comparison)
    return `must be ${COMPARISONS[`${comparison}`][keyword.startsWith('format') ? 1 : 0]} ${limit}`
  const bound = keyword.startsWith('min') ? 'at least' : 'at most'
  const unit = keyword.endsWith('Length') ? 'character' : 'item'
  return `must have ${bound} ${limit} ${unit}${limit === 1 ? '' : 's'}`
}

/** In place of ajv-i18n's English, which shouts ("must NOT") and would add to every first load. */
export function localize(errors: LimitError[]): void {
  for (const error of errors) error.message = textOf(error)
}
