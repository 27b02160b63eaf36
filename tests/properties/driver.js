import fc from 'fast-check'
import { nextTick, shallowRef } from 'vue'
import { closeForms, openForm } from '../support/openForm'
import { copy, deepFreeze } from '../support/schemas'
import { gesture, SEED } from './arbitraries'

const numRuns = Number(process.env.RUNS ?? 60)
export const holds = (...args) =>
  fc.assert(fc.asyncProperty(...args).afterEach(closeForms), {
    seed: SEED,
    numRuns,
  })
export const gestures = fc.array(gesture, { minLength: 3, maxLength: 8 })
export const json = (value) => JSON.stringify(value)
export const pathOf = (element) => element.closest('[data-path]').dataset.path

// Frozen, so that any write to a schema throws.
export const open = ({ schema, value, uiSchema }, props) =>
  openForm({
    schema: deepFreeze(copy(schema)),
    value: copy(value),
    uiSchema,
    hold: shallowRef,
    ...props,
  })

export const usable = (
  form,
  selector = 'input,select,textarea,[data-action],[role=tab]',
) => [...form.element.querySelectorAll(selector)].filter((one) => !one.disabled)

export async function use(control, { option, text }) {
  control.focus()
  if (control.matches('button,[type=checkbox]')) control.click()
  else if (control.tagName === 'SELECT') {
    control.selectedIndex = option % control.options.length
    control.dispatchEvent(new Event('change'))
  } else {
    control.value = text
    control.dispatchEvent(new Event('input'))
  }
  control.blur()
  await nextTick()
}

export async function perform(form, move) {
  const controls = usable(form)
  if (controls.length) await use(controls[move.target % controls.length], move)
}

/** Every leaf of a value, by path. */
export function leavesOf(value, path = '') {
  if (value === null || typeof value !== 'object')
    return value === undefined ? [] : [[path, value]]
  return Object.entries(value).flatMap(([key, inner]) =>
    leavesOf(inner, `${path}/${key.replaceAll('/', '~1')}`),
  )
}
