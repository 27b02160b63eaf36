// What a user does in a real document, in config mode.
import { settled } from './deferred.js'
import { container } from './form.js'

export const FINDERS = {
  search: { box: '[data-role=search]', result: '[data-role=search-result]' },
  picker: {
    box: '[data-role=field-search]',
    result: '[data-role=field-choice]',
  },
}

function find(selector) {
  const element = container.querySelector(selector)
  if (!element) throw new Error(`The document has no ${selector}`)
  return element
}

export async function focusOn(selector) {
  find(selector).focus()
  await settled()
}

/** The first one, which is the root's. */
export async function openPicker() {
  find('[data-action=add-field]').click()
  await settled()
}

/** The start of the longest key that the open picker offers: a text that both finders have results for. */
export function wordToFind() {
  const choices = container.querySelectorAll(FINDERS.picker.result)
  const keys = Array.from(choices, ({ dataset }) => dataset.key)
  return keys.reduce((a, b) => (b.length > a.length ? b : a)).slice(0, 7)
}
