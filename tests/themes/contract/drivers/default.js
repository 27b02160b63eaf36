import { settle } from '../../../support/openForm'

const selected = (select) =>
  [...select.selectedOptions]
    .filter(({ value }) => value)
    .map(({ text }) => text)

const checkLabels = (field) => [...field.querySelectorAll('label.vsf-choice')]

async function select(list, label) {
  const option = [...list.options].find(({ text }) => text === label)
  if (!option || option.disabled || list.disabled) return
  option.selected = true
  list.dispatchEvent(new Event('change', { bubbles: true }))
  await settle()
}

async function enter(input, text) {
  if (input.disabled || input.readOnly) return
  input.focus()
  input.value = text
  input.dispatchEvent(new Event('input', { bubbles: true }))
  input.blur()
  await settle()
}

/** Operates native controls. Each function takes the wrapper of a field. */
export const defaultDriver = {
  async choose(field, label) {
    const list = field.querySelector('select')
    if (list) return select(list, label)
    checkLabels(field)
      .find((one) => one.textContent === label)
      ?.click()
    await settle()
  },
  chosen: (field) =>
    field.querySelector('select')
      ? selected(field.querySelector('select'))
      : checkLabels(field)
          .filter(({ control }) => control.checked)
          .map(({ textContent }) => textContent),
  offered: (field) =>
    [
      ...field.querySelectorAll('option:not([value=""])'),
      ...checkLabels(field),
    ].map(({ textContent }) => textContent),
  async search(field, text) {
    const box = field.querySelector('[type=search]')
    box.value = text
    box.dispatchEvent(new Event('input', { bubbles: true }))
    await settle()
  },
  chooseBranch: (field, label) =>
    select(field.querySelector('[data-role=branch]'), label),
  chosenBranch: (field) =>
    selected(field.querySelector('[data-role=branch]'))[0],

  async chooseInTree(field, label) {
    field.querySelector('[role=combobox]').click()
    await settle()
    ;[...field.querySelectorAll('label')]
      .find((one) => one.textContent.trim() === label)
      ?.click()
    await settle()
  },
  chosenInTree: (field) => field.querySelector('[role=combobox]').textContent,
  async cascade(field, labels) {
    for (const [level, label] of labels.entries()) {
      const list = field.querySelectorAll('select')[level]
      if (list) await select(list, label)
    }
  },
  cascaded: (field) =>
    [...field.querySelectorAll('select')].flatMap(selected).join(' / '),

  async enterMoments(field, texts) {
    for (const [index, text] of texts.entries())
      await enter(field.querySelectorAll('input')[index], text)
  },
  moments: (field) =>
    [...field.querySelectorAll('input')].map(({ value }) => value),

  slideUp(field) {
    const input = field.querySelector('[type=range]')
    return enter(input, Number(input.value) + Number(input.step))
  },
  slid: (field) => Number(field.querySelector('[type=range]').value),
  async rate(field, stars) {
    field.querySelectorAll('[type=radio]')[stars - 1].click()
    await settle()
  },
  rated: (field) =>
    [...field.querySelectorAll('[type=radio]')].findIndex(
      ({ checked }) => checked,
    ) + 1,
}
