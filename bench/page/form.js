import { nextFrame } from './deferred.js'
import { TOO_SHORT } from './workloads.js'

const PATIENCE_FRAMES = 300
export const container = document.getElementById('app')

/** Resolves inside the first frame that finds `condition` true, before that frame is painted. */
export async function frameWhen(condition, what) {
  for (let frame = 0; frame < PATIENCE_FRAMES; frame++) {
    await nextFrame()
    if (condition()) return
  }
  throw new Error(`Never saw ${what}`)
}

export const countControls = () =>
  container.querySelectorAll('input, select').length

/** Mounts a workload, and gives what a user can do with it and see of it. */
export function openForm(app, workload, options) {
  const { selectors } = app
  const { typedPath } = workload
  const mounted = app.mount(container, workload, options)
  const find = (selector) => container.querySelector(selector)
  const input = () => find(selectors.input(typedPath))

  function type(text) {
    // The browser's own editing: it moves the caret and fires `input`, as a key does.
    document.execCommand('insertText', false, text)
    if (app.commitsOnChange)
      document.activeElement.dispatchEvent(new Event('change'))
  }

  function replaceText(text) {
    input().focus()
    input().select()
    type(text)
  }

  async function untilError(shown) {
    if (!selectors.error) return
    await frameWhen(
      () => Boolean(find(selectors.error(typedPath))?.textContent) === shown,
      `the error at ${typedPath} ${shown ? 'appear' : 'go'}`,
    )
  }

  return {
    ...mounted,
    input,
    type,
    addButton: () => find(selectors.add),
    shows: (path) => Boolean(find(selectors.input(path))),
    typedValue: () =>
      typedPath
        .split('/')
        .slice(1)
        .reduce((parent, key) => parent[key], mounted.value()),
    raiseError() {
      replaceText(TOO_SHORT)
      return untilError(true)
    },
    correctError() {
      replaceText('Grace')
      return untilError(false)
    },
  }
}
