import { until, withFinders } from '../support/openConfig'
import { openForm, settle } from '../support/openForm'
import { copy } from '../support/schemas'
import { scenarios } from './load'

async function expectState(form, wanted) {
  if ('valid' in wanted || 'errorsAt' in wanted || 'messages' in wanted) {
    const { valid, errors } = await form.validate()
    if ('valid' in wanted) expect(valid).toBe(wanted.valid)
    if ('errorsAt' in wanted)
      expect(new Set(errors.map(({ path }) => path))).toEqual(
        new Set(wanted.errorsAt),
      )
    if ('messages' in wanted)
      expect(errors.map(({ message }) => message)).toEqual(wanted.messages)
    for (const { path, message } of errors)
      expect(form.textAt(form.field(path) ? path : '')).toContain(message)
  }
  const entries = (name) => Object.entries(wanted[name] ?? {})
  for (const [path, links] of entries('linksAt')) {
    await until(() => form.all(path, 'a').length)
    expect(form.all(path, 'a').map(({ href }) => href)).toEqual(links)
  }
  for (const [path, names] of entries('actionsAt'))
    expect(
      form.all(path, '[data-action]').map(({ dataset }) => dataset.action),
    ).toEqual(names)
  if ('value' in wanted) expect(copy(form.value)).toEqual(wanted.value)
  if ('focus' in wanted) expect(form.focusPath()).toBe(wanted.focus)
  for (const path of wanted.shown ?? []) expect(form.paths()).toContain(path)
  for (const path of wanted.notShown ?? [])
    expect(form.paths()).not.toContain(path)
  for (const [path, text] of entries('inputText'))
    expect(form.control(path).value).toBe(text)
  for (const [path, type] of entries('inputType'))
    expect(form.control(path).type).toBe(type)
  for (const [path, text] of entries('textAt'))
    expect(form.textAt(path)).toContain(text)
  for (const [path, text] of entries('noTextAt'))
    expect(form.textAt(path)).not.toContain(text)
  expect(form.element.querySelector('img')).toBeNull()
  expect(Object.keys(Object.prototype)).toEqual([])
}

const STEPS = {
  type: (form, step) => form.type(step.type, step.text),
  clear: (form, step) => form.clear(step.clear),
  blur: (form, step) => form.blur(step.blur),
  check: (form, step) => form.check(step.check, step.on),
  choose: (form, step) => form.choose(step.choose, step.label),
  branch: (form, step) => form.branch(step.branch, step.label),
  action: (form, step) => form.press(step.at, step.action),
  rename: (form, step) => form.rename(step.rename, step.to),
  addKey: (form, step) => form.addKey(step.addKey, step.name),
  addField: (form, step) => form.pick(step.addField, step.name, step.text),
  search: (form, step) => form.search(step.search, step.open),
  click: (form, step) => form.choose(step.click, step.label),
  press: (form, step) => form.pressKey(step.press),
  keys: (form, step) => form.typeOn(step.keys),
  async call(form, step) {
    await form.context[step.call](...(step.args ?? []))
    await settle()
  },
  setProps: (form, step) => form.setProps(step.setProps),
  expect: (form, step) => expectState(form, step.expect),
}

test.each(scenarios.filter(({ timezone }) => !timezone))(
  '$name',
  async ({ props, steps }) => {
    const form = withFinders(await openForm(props))
    for (const step of steps)
      await STEPS[Object.keys(step).find((verb) => verb in STEPS)](form, step)
  },
)
