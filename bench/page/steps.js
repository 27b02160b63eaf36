// What the harness asks of a page. Each step checks that it had its effect.
import { nextTask, settled } from './deferred.js'
import { FINDERS, focusOn, openPicker, wordToFind } from './finder.js'
import { container, countControls, frameWhen, openForm } from './form.js'
import { createWorkload, TOO_SHORT } from './workloads.js'

// About a screenful: an empty shell is not a first paint.
const FIRST_PAINT_INPUTS = 10
const REPEAT_BUDGET_MS = 1200

let bundle, app, options, workloadName, workload, form, word

function expect(condition, fault) {
  if (!condition) throw new Error(fault)
}

/** Marks an action and all the work that follows from it, for the trace to add up. */
async function timed(action) {
  await nextTask()
  performance.mark('start')
  await action()
  await settled()
  performance.mark('end')
}

/** A slow library stops early, at `least` times. */
async function repeat({ least, most }, step) {
  const deadline = performance.now() + REPEAT_BUDGET_MS
  for (let done = 0; done < most; done++) {
    if (done >= least && performance.now() > deadline) return
    await step()
  }
}

export async function prepare(request) {
  bundle = request.bundle
  options = request.options
  workloadName = request.workload
  const { schema, data } = request.document ?? {}
  workload = schema
    ? { schema: JSON.parse(schema), data: JSON.parse(data) }
    : createWorkload(workloadName)
  await settled()
}

export async function loadBundle() {
  app ??= await import(bundle)
}

export async function paintDocument() {
  await loadBundle()
  form = openForm(app, workload, options)
  await frameWhen(() => container.querySelector('form *'), 'the form')
  performance.mark('painted')
}

export const openDocument = () => timed(paintDocument)

export async function paint() {
  const inputs = container.getElementsByTagName('input')
  await loadBundle()
  form = openForm(app, workload, options)
  await frameWhen(() => inputs[FIRST_PAINT_INPUTS - 1], 'the form')
  performance.mark('painted')
}

const isLazy = () => app.drawsLazily && options.lazy !== false

export async function mount() {
  await timed(paint)
  const drawn = countControls()
  expect(
    isLazy() || drawn >= workload.controls,
    `Drew ${drawn} of ${workload.controls} controls`,
  )
}

export const raiseError = () => timed(form.raiseError)

export async function correctError() {
  await timed(form.correctError)
  if (workload.showsAllErrors) await timed(form.validate)
}

export async function typeKeys() {
  let expected = form.typedValue()
  await repeat({ least: 3, most: 15 }, async () => {
    await timed(() => form.type('x'))
    expected += 'x'
    expect(
      form.typedValue() === expected,
      'A keystroke did not reach the value',
    )
  })
}

export const enterText = () =>
  focusOn('[data-path] input[type=text]:not([data-role])')

export const typeInText = () =>
  repeat({ least: 3, most: 15 }, async () => {
    const before = JSON.stringify(form.value())
    await timed(() => form.type('1'))
    expect(
      JSON.stringify(form.value()) !== before,
      'A keystroke did not reach the value',
    )
  })

export async function enterPicker() {
  await openPicker()
  word = wordToFind()
  await focusOn(FINDERS.picker.box)
}

export const enterSearch = () => focusOn(FINDERS.search.box)

async function typeWord({ result }) {
  for (const letter of word) {
    await timed(() => form.type(letter))
    expect(container.querySelector(result), `Nothing was found for ${word}`)
  }
}

export const typeInPicker = () => typeWord(FINDERS.picker)

export const typeInSearch = () => typeWord(FINDERS.search)

export async function scrollToAddButton() {
  form.addButton().scrollIntoView()
  await settled()
}

export const addRows = () =>
  repeat({ least: 1, most: 3 }, async () => {
    const index = form.value().rows.length
    const button = form.addButton()
    const controlsBefore = countControls()
    await timed(() => button.click())
    expect(form.value().rows.length === index + 1, 'No row was added')
    expect(
      isLazy()
        ? form.shows(`/rows/${index}/name`)
        : countControls() > controlsBefore,
      'The new row is not drawn',
    )
  })

/** The fault is in the last row, so that only a check of the whole list finds it. */
export async function validateList() {
  const { rows } = form.value()
  const path = `/rows/${rows.length - 1}/name`
  let verdict
  await timed(async () => {
    rows.at(-1).name = TOO_SHORT
    verdict = await form.validate()
  })
  expect(
    verdict.errors.some((error) => error.path === path),
    `Validation missed the error at ${path}`,
  )
}

/** Each form shows an error before it goes, so that its validator was compiled. */
export async function remount(count) {
  for (let done = 0; done < count; done++) {
    const passing = openForm(app, createWorkload(workloadName), options)
    await frameWhen(passing.input, 'the form')
    await passing.raiseError()
    passing.unmount()
  }
  await settled()
}

export const loadedFiles = () =>
  performance
    .getEntriesByType('resource')
    .map(({ name }) => new URL(name).pathname)
