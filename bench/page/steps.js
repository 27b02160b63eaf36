// What the harness asks of a page. Each step checks that it had its effect.
import { nextTask, settled } from './deferred.js'
import { container, countControls, frameWhen, openForm } from './form.js'
import { createWorkload, TOO_SHORT } from './workloads.js'

// About a screenful: an empty shell is not a first paint.
const FIRST_PAINT_INPUTS = 10
const REPEAT_BUDGET_MS = 1200

let app, options, workloadName, workload, form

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

export async function load(request) {
  app = await import(request.bundle)
  options = request.options
  workloadName = request.workload
  workload = createWorkload(workloadName)
  await settled()
}

export async function paint() {
  const inputs = container.getElementsByTagName('input')
  form = openForm(app, workload, options)
  await frameWhen(() => inputs[FIRST_PAINT_INPUTS - 1], 'the form')
  performance.mark('painted')
}

export async function mount() {
  await timed(paint)
  const drawn = countControls()
  expect(
    options.lazy || drawn >= workload.controls,
    `Drew ${drawn} of ${workload.controls} controls`,
  )
}

export const raiseError = () => timed(form.raiseError)

export const correctError = () => timed(form.correctError)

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
      options.lazy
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
