import { defaultTheme } from 'vue3-json-schema-form'
import { elementPlusTheme } from 'vue3-json-schema-form/element-plus'
import { vuetifyTheme } from 'vue3-json-schema-form/vuetify'
import { openForm, settle } from '../../support/openForm'
import { defaultDriver } from './drivers/default'
import { elementPlusDriver } from './drivers/elementPlus'
import { vuetifyDriver } from './drivers/vuetify'

const THEMES = [
  { name: 'default', theme: defaultTheme, driver: defaultDriver },
  { name: 'Element Plus', theme: elementPlusTheme, driver: elementPlusDriver },
  { name: 'Vuetify', theme: vuetifyTheme, driver: vuetifyDriver },
]

/** Runs the same tests on each theme. */
export function describeThemes(defineTests) {
  describe.each(THEMES)('$name theme', ({ theme, driver }) => {
    driver.setUp?.()
    const open = (props) => openForm({ theme, ...props })

    /** Opens a form whose one field is `/it`. */
    function openField({ schema, ui, value, required, ...props }) {
      return open({
        schema: {
          type: 'object',
          required: required ? ['it'] : [],
          properties: { it: { title: 'It', ...schema } },
        },
        uiSchema: { properties: { it: ui ?? {} } },
        value: value === undefined ? {} : { it: structuredCopy(value) },
        ...props,
      })
    }

    defineTests({ theme, driver, open, openField })
  })
}

const structuredCopy = (value) => JSON.parse(JSON.stringify(value))

export async function click(element) {
  element.click()
  await settle()
}

export const byText = (root, selector, text) =>
  [...root.querySelectorAll(selector)].find(
    (element) => element.textContent.trim() === text,
  )

const textOfIds = (ids) =>
  ids
    .split(' ')
    .map((id) => document.getElementById(id).textContent)
    .join(' ')

export function accessibleName(element) {
  const ids = element.getAttribute('aria-labelledby')
  const labels = element.matches('fieldset')
    ? element.querySelectorAll(':scope > legend')
    : (element.labels ?? [])
  return (
    (ids && textOfIds(ids)) ||
    element.getAttribute('aria-label') ||
    [...labels].map((label) => label.textContent).join('')
  ).trim()
}

export const accessibleDescription = (element) =>
  textOfIds(element.getAttribute('aria-describedby'))

export async function pickFiles(field, ...files) {
  const input = field.querySelector('[type=file]')
  if (input.disabled) return
  Object.defineProperty(input, 'files', { value: files, configurable: true })
  input.dispatchEvent(new Event('change', { bubbles: true }))
  await settle()
}
