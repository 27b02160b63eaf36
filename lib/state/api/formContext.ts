import { isReactive, isRef, isShallow, markRaw, toRef } from 'vue'
import { clone, MAX_DEPTH, toArray, type JsonObject } from '../../core/json'
import { inspect, isRefused } from '../../core/values/inspect'
import type { OneOrMany } from '../../core/validation/options'
import { focusField } from '../focus/FieldFocus'
import type { Form } from '../Form'
import { turnTo } from '../tree/children'
import { nodeAt } from '../tree/paths'
import { deserialize, merge, serialize } from '../value/payload'
import { SchemaCursor } from '../uiSchema/SchemaCursor'
import type { ContextRef, FormContext } from '../props/formProps'
import { rawOf } from '../value/raw'

/** The methods that an app calls. */
export function createContext(form: Form): FormContext {
  const { store, validation, root } = form
  form.baseline.capture()
  const nodesAt = (paths: OneOrMany<string>) =>
    toArray(paths).map((path) => nodeAt(root, path))
  const cursorOn = (value: unknown): SchemaCursor =>
    new SchemaCursor(
      form.model.resolver,
      form.model.declared,
      form.rootHints,
      value,
    )
  const copyOfValue = (): unknown => {
    store.changes.track()
    return isRefused(store.status.value) ? store.root : clone(store.plain)
  }
  const accept = (data: unknown): void => {
    const condition = inspect(data, rawOf)
    if (condition === 'tooDeep' || condition === 'cyclic')
      throw new RangeError(form.t(condition, { limit: MAX_DEPTH }))
  }

  return markRaw({
    doValidate() {
      validation.server.expectAnswer()
      return validation.validate([root])
    },
    async validateField(paths) {
      const nodes = nodesAt(paths)
      const verdict = await validation.validate(nodes)
      for (const {
        view: { path },
      } of nodes) {
        const errors = verdict.errors.filter((error) =>
          `${error.path}/`.startsWith(`${path}/`),
        )
        form.host.onVerdict(path, { valid: !errors.length, errors })
      }
      return verdict
    },
    clearValidate: (paths = '') => validation.hide(nodesAt(paths)),
    focus(path) {
      form.catchUp()
      return focusField(nodeAt(root, path))
    },
    getFormData: <T>() => copyOfValue() as T,
    setFormData(data, options) {
      accept(data)
      form.replace(
        options?.merge ? merge(copyOfValue(), clone(data)) : clone(data),
      )
    },
    getSubmitData<T>() {
      const value = copyOfValue()
      if (isRefused(store.status.value)) return value as T
      const cursor = cursorOn(value)
      return serialize(
        cursor,
        value === undefined && cursor.shape.type === 'object' ? {} : value,
      ) as T
    },
    setSubmitData(payload) {
      accept(payload)
      const sent = clone(payload)
      const value =
        cursorOn(sent).ui.deserialize?.(sent, sent as JsonObject) ?? sent
      form.replace(deserialize(cursorOn(value), value, copyOfValue()))
    },
    resetForm() {
      if (isRefused(store.status.value)) return
      root.walk((node) => turnTo(node, undefined))
      form.replace(form.baseline.copy(), false)
    },
    captureInitialData: () => form.baseline.captureLatest(),
    get dirty() {
      return form.baseline.isDirty.value
    },
    get validating() {
      return validation.pending.isBusy.value
    },
  } satisfies FormContext)
}

export function attachContext(
  target: ContextRef | null | undefined,
  context: FormContext,
): void {
  if (typeof target === 'function') target(context)
  else if (isRef(target)) target.value = context
  // Assigning tells whoever read the empty object. A reactive object unwraps the refs.
  else if (isReactive(target) && !isShallow(target))
    for (const key of Object.keys(context) as (keyof FormContext)[]) {
      const members = target as Record<string, unknown>
      delete members[key]
      members[key] =
        typeof context[key] === 'function'
          ? context[key]
          : toRef(() => context[key])
    }
  else if (target)
    Object.defineProperties(target, Object.getOwnPropertyDescriptors(context))
}
