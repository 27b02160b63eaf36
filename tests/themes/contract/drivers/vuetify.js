import { prepareApps, settle } from '../../../support/openForm'
import { installVuetify, standInForBrowser } from '../../vuetify/plugin'

const textOf = (element) => element.textContent.trim()
const boxesIn = (field) => [
  ...field.querySelectorAll('input:not([type=hidden])'),
]

/** Opens a select's menu, which stands outside the form, and gives its options. */
async function open(box) {
  if (box.getAttribute('aria-expanded') !== 'true') {
    box.focus()
    for (const type of ['mousedown', 'mouseup'])
      box.dispatchEvent(new MouseEvent(type, { bubbles: true }))
    await settle()
  }
  return optionsOf(box)
}

const optionsOf = (box) =>
  box.getAttribute('aria-expanded') === 'true'
    ? [
        ...document
          .getElementById(box.getAttribute('aria-controls'))
          .querySelectorAll('[role=option]'),
      ]
    : []

async function pick(box, label) {
  ;(await open(box)).find((option) => textOf(option) === label)?.click()
  await settle()
}

const choose = (field, label) => pick(boxesIn(field)[0], label)

const chosen = (field) =>
  [
    ...field.querySelectorAll(
      '.v-select__selection-text,.v-autocomplete__selection-text',
    ),
  ].map((selection) => selection.firstChild.textContent)

async function enter(box, text) {
  box.value = text
  box.dispatchEvent(new Event('input', { bubbles: true }))
  await settle()
}

/** In English the boxes show `02/29/2024 9:30 AM`. */
const fromShown = (text) =>
  text
    .replace(/(\d\d)\/(\d\d)\/(\d{4})/, '$3-$1-$2')
    .replace(/(\d+)(:[\d:]+) ([AP])M/, (_, hour, rest, half) =>
      `${(hour % 12) + (half === 'P' ? 12 : 0)}`.padStart(2, '0').concat(rest),
    )
    .replace(' ', 'T')

const thumb = (field) => field.querySelector('[role=slider]')
const chooser = (field) => field.querySelector('[data-role=branch]')

/** Operates Vuetify's components. Each function but `setUp` takes the wrapper of a field. */
export const vuetifyDriver = {
  setUp() {
    standInForBrowser()
    prepareApps(installVuetify)
  },

  choose,
  chosen,
  async offered(field) {
    return (await open(boxesIn(field)[0])).map(textOf)
  },
  async search(field, text) {
    const [box] = boxesIn(field)
    if (!box.closest('.v-autocomplete'))
      throw new Error('The select cannot be searched')
    await open(box)
    await enter(box, text)
    await settle()
  },
  chooseBranch: (field, label) => choose(chooser(field), label),
  chosenBranch: (field) => chosen(chooser(field))[0],

  chooseInTree: choose,
  chosenInTree: (field) => chosen(field).join(', '),
  async cascade(field, labels) {
    for (const [level, label] of labels.entries())
      await pick(boxesIn(field)[level], label)
  },
  cascaded: (field) => chosen(field).join(' / '),

  async enterMoments(field, texts) {
    for (const [index, box] of boxesIn(field).entries()) {
      if (box.disabled || box.readOnly) return
      box.focus()
      await enter(box, texts[index])
      box.blur()
      await settle()
    }
  },
  moments: (field) => boxesIn(field).map(({ value }) => fromShown(value)),

  async slideUp(field) {
    const key = { key: 'ArrowRight', bubbles: true }
    thumb(field).dispatchEvent(new KeyboardEvent('keydown', key))
    await settle()
  },
  slid: (field) => Number(thumb(field).getAttribute('aria-valuenow')),
  async rate(field, stars) {
    field.querySelectorAll('.v-rating button')[stars - 1].click()
    await settle()
  },
  rated: (field) => Number(field.querySelector(':checked').value),
}
