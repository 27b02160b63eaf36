import { markRaw, type Ref } from 'vue'
import { clone, MAX_DEPTH, toArray, type JsonObject } from '../../core/json'
import type { Verdict } from '../../core/validation/issues'
import type { OneOrMany } from '../../core/validation/options'
import { inspect, isRefused } from '../../core/values/inspect'
import { replaceValue, type Replacement } from '../edits/wholeValue'
import type { Form } from '../Form'
import type { FormContext } from '../props/contextTypes'
import { nodeAt } from '../tree/paths'
import { afterMerge, byUser, type Marked } from '../value/marks'
import { deserialize, merge } from '../value/payload'
import { rawOf } from '../value/raw'
import { copyOfValue, cursorOn, payloadOf } from './payloads'

/** The methods that an app calls. */
export function createContext(
  form: Form,
  isSaving: Readonly<Ref<boolean>>,
): FormContext {
  const { env, root, editor, sync, baseline, validation } = form
  const { store } = env
  const nodesAt = (paths: OneOrMany<string>) =>
    toArray(paths).map((path) => nodeAt(root, path))

  function assertOpenable(data: unknown): void {
    const status = inspect(data, rawOf)
    if (isRefused(status))
      throw new RangeError(env.t(status as 'cyclic', { limit: MAX_DEPTH }))
  }

  function replace(next: () => Marked, replacement: Replacement): void {
    sync.syncUnwatched()
    const isChanged = replaceValue(editor, next(), replacement)
    validation.hide([root])
    if (isChanged) sync.announce()
  }

  function doValidate(): Promise<Verdict> {
    validation.errors.server.expectAnswer()
    return validation.validate([root])
  }

  return markRaw({
    doValidate,
    validate: doValidate,
    async validateField(paths) {
      const nodes = nodesAt(paths)
      const verdict = await validation.validate(nodes)
      for (const { path } of nodes.map(({ descriptor }) => descriptor)) {
        const errors = verdict.errors.filter((error) =>
          `${error.path}/`.startsWith(`${path}/`),
        )
        form.listener.onVerdict(path, { valid: !errors.length, errors })
      }
      return verdict
    },
    clearValidate: (paths = '') => validation.hide(nodesAt(paths)),
    focus(path) {
      sync.syncChanges()
      return form.focus.moveTo(nodeAt(root, path))
    },
    getFormData: <T>() => copyOfValue(root) as T,
    setFormData(data, options) {
      assertOpenable(data)
      if (!options?.merge)
        return replace(() => byUser(clone(data)), { cause: 'newRecord' })
      replace(
        () => ({
          value: merge(copyOfValue(root), clone(data)),
          mark: afterMerge(root.marked.mark, data),
        }),
        { cause: 'merge' },
      )
    },
    getSubmitData: <T>() => payloadOf(root) as T,
    setSubmitData(payload) {
      assertOpenable(payload)
      const sent = clone(payload)
      const value =
        cursorOn(root, sent).ui.deserialize?.(sent, sent as JsonObject) ?? sent
      replace(
        () => ({
          value: deserialize(cursorOn(root, value), value, copyOfValue(root)),
          mark: afterMerge(root.marked.mark, value),
        }),
        { cause: 'merge' },
      )
    },
    resetForm() {
      if (!store.isRefused)
        replace(() => baseline.copy(), {
          cause: 'formReset',
          isInPlace: baseline.isOfBoundObject,
        })
    },
    captureInitialData: () => baseline.captureLatest(),
    undo: () => void editor.travel('undo'),
    redo: () => void editor.travel('redo'),
    get canUndo() {
      return editor.history.canUndo.value
    },
    get canRedo() {
      return editor.history.canRedo.value
    },
    get dirty() {
      return baseline.isDirty.value
    },
    get submitting() {
      return isSaving.value
    },
    get validating() {
      return validation.pending.isBusy.value
    },
  } satisfies FormContext)
}
