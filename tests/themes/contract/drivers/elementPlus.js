import { settle } from '../../../support/openForm'

const texts = (elements) =>
  [...elements].map((element) => element.textContent.trim())

const withText = (elements, text) =>
  [...elements].find((element) => element.textContent.trim() === text)

async function click(element) {
  element?.click()
  await settle()
}

/** Popups stand outside the form. A user can reach the open one only. */
const inPopup = (selector) =>
  document.querySelectorAll(`.el-popper[aria-hidden=false] ${selector}`)

async function pick(box, selector, label) {
  const input = box.querySelector('input')
  const isOpen = () => input.getAttribute('aria-expanded') === 'true'
  if (!isOpen()) await click(input)
  if (!isOpen()) return
  const list = document.getElementById(input.getAttribute('aria-controls'))
  await click(withText(list.querySelectorAll(selector), label))
}

const choose = (box, label) => pick(box, '[role=option]', label)

const chosen = (box) =>
  texts(
    box.querySelectorAll(
      '.el-select__placeholder:not(.is-transparent), .el-tag',
    ),
  )

/** Element shows a space for the `T`, and always the seconds. */
const toShown = (text) =>
  text.replace(/(^|T)\d\d:\d\d$/, '$&:00').replace('T', ' ')
const fromShown = (text) =>
  text.replace(' ', 'T').replace(/(\d\d:\d\d):00$/, '$1')

const slider = (field) => field.querySelector('[role=slider]')
const position = (field) => Number(slider(field).getAttribute('aria-valuenow'))

/** Operates Element's components. Each function takes the wrapper of a field. */
export const elementPlusDriver = {
  choose,
  chosen,
  offered: (field) =>
    texts(
      document
        .getElementById(
          field.querySelector('input').getAttribute('aria-controls'),
        )
        .querySelectorAll('[role=option]'),
    ),
  async search(field, text) {
    const box = field.querySelector('input')
    if (box.getAttribute('aria-expanded') !== 'true') await click(box)
    if (box.readOnly) throw new Error('The select cannot be searched')
    box.value = text
    box.dispatchEvent(new Event('input', { bubbles: true }))
    await settle()
    await settle()
  },
  chooseBranch: (field, label) =>
    choose(field.querySelector('[data-role=branch]'), label),
  chosenBranch: (field) => chosen(field.querySelector('[data-role=branch]'))[0],

  chooseInTree: (field, label) => pick(field, '.el-tree-node__content', label),
  chosenInTree: (field) => chosen(field).join(', '),
  async cascade(field, labels) {
    await click(field.querySelector('input'))
    for (const label of labels)
      await click(withText(inPopup('.el-cascader-node'), label))
  },
  cascaded: (field) => field.querySelector('input').value,

  async enterMoments(field, moments) {
    for (const [index, text] of moments.entries()) {
      const input = field.querySelectorAll('input')[index]
      if (input.disabled || input.readOnly) return
      input.focus()
      await settle()
      input.value = toShown(text)
      input.dispatchEvent(new Event('input', { bubbles: true }))
      await settle()
      input.dispatchEvent(new Event('change', { bubbles: true }))
      await settle()
    }
    document.activeElement.blur()
    await settle()
  },
  moments: (field) =>
    [...field.querySelectorAll('input')].map(({ value }) => fromShown(value)),

  async slideUp(field) {
    const key = { key: 'ArrowRight', code: 'ArrowRight', bubbles: true }
    slider(field).dispatchEvent(new KeyboardEvent('keydown', key))
    await settle()
  },
  slid: position,
  rate: (field, stars) => click(slider(field).children[stars - 1]),
  rated: position,
}
