import { openForm, settle } from './openForm'

/** Waits for what loads on demand. */
export async function until(find) {
  for (let turns = 0; turns < 100 && !find(); turns++) await settle()
  expect(find()).toBeTruthy()
  return find()
}

/** What a user can do with the picker and the search of a form. */
export function withFinders(form) {
  const marked = (role) => [
    ...form.element.querySelectorAll(`[data-role=${role}]`),
  ]
  const targetOf = ({ dataset }) => dataset.key ?? dataset.target

  async function find(boxRole, text, resultRole, target) {
    const box = await until(() => marked(boxRole)[0])
    box.focus()
    box.value = text
    box.dispatchEvent(new Event('input', { bubbles: true }))
    await settle()
    if (target === undefined) return
    marked(resultRole)
      .find((one) => targetOf(one) === target)
      .click()
    await settle()
  }

  async function openPicker(path, text = '', key) {
    await form.press(path, 'add-field')
    await find('field-search', text, 'field-choice', key)
  }

  return Object.assign(form, {
    openPicker,
    pick: (path, key, text = key) => openPicker(path, text, key),
    search: (text, target) => find('search', text, 'search-result', target),
    found: (role) => marked(role).map(targetOf),
  })
}

export const openConfig = async (schema, value, props) =>
  withFinders(await openForm({ schema, value, mode: 'config', ...props }))
