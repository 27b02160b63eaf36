import { shallowRef, type ShallowRef, type Slots } from 'vue'
import { deepEqual } from '../core/json'
import type { Translate } from '../core/locales/en'
import type { CompiledSchema } from '../core/CompiledSchema'
import { Filler, fillRoot } from '../core/schema/defaults/Filler'
import type { Picks } from '../core/schema/resolve/Resolver'
import { isRefused } from '../core/values/inspect'
import type { Verdict } from '../core/validation/issues'
import { graft, withoutCleared } from './edits/replace'
import { Validation } from './errors/Validation'
import type { Sources } from './uiSchema/sources'
import { FieldNode, type Cause } from './tree/FieldNode'
import type { FormProps } from './props/formProps'
import { FormSlots } from './props/FormSlots'
import type { FormLanguage } from './props/useLanguage'
import { Baseline } from './value/Baseline'
import { Store } from './value/Store'

/** What the form needs from the component around it. */
export interface Host {
  props: FormProps
  slots: Slots
  id: ShallowRef<string>
  /** `false` on a server and while hydrating. */
  isLive: ShallowRef<boolean>
  language: FormLanguage
  element(): Element | undefined
  /** Settles when the language and the referenced schemas have arrived. */
  whenLoaded(): Promise<unknown>
  onChange(value: unknown): void
  wantsVerdicts(): boolean
  onVerdict(path: string, verdict: Verdict): void
}

/** The state of one form: its value, its tree of fields and its errors. */
export class Form {
  readonly props: FormProps
  readonly t: Translate
  readonly slots: FormSlots
  readonly store: Store
  readonly baseline: Baseline
  readonly validation: Validation = new Validation(this)
  readonly root: FieldNode
  /** An object or list with no more fields than this is drawn whole. */
  readonly drawnAtOnce = shallowRef(120)
  /** How many runs of undrawn fields are on the page. */
  gaps = 0
  showsExtraKeys: boolean
  sparePicks: Picks = new Map()
  nextUid = 0
  isStopped = false

  constructor(
    readonly host: Host,
    public model: CompiledSchema,
    public rootHints: Sources,
    value: unknown,
  ) {
    this.props = host.props
    this.t = host.language.t
    this.slots = new FormSlots(host.slots)
    this.showsExtraKeys = host.props.showExtraKeys
    this.store = new Store(() => host.props.immutable)
    this.store.load(value)
    this.baseline = new Baseline(this.store)
    this.root = new FieldNode(this, undefined, '')
  }

  get fills(): boolean {
    return this.props.defaults !== 'placeholder'
  }

  filler(): Filler {
    return new Filler(this.model.resolver, this.fills)
  }

  announce(): void {
    this.host.onChange(this.store.outgoing)
  }

  /** Reads every field again. */
  refresh(cause: Cause): void {
    this.root.refresh(cause)
    this.store.advance()
    this.validation.outdate()
  }

  /** The same when only hints or options changed. The value did not, so slow checks are not repeated. */
  redraw(): void {
    this.root.refresh()
    this.validation.outdate()
  }

  /** Takes in what the app changed in place. */
  catchUp(): void {
    if (!this.store.isBehind.value) return
    this.store.reread()
    this.refresh('outside')
  }

  /** The same for what it changed in a large value before that was watched to its end. */
  catchUpUnseen(): void {
    let isChanged = false
    this.root.walk((node) => (isChanged ||= node.isStale))
    this.reread(isChanged ? 'outside' : 'own')
  }

  /** The same where a change may have given no sign, as in a value that is not reactive. */
  reread(cause: Cause = 'own'): void {
    if (this.store.isBehind.value) return this.catchUp()
    this.store.inspect()
    this.refresh(cause)
  }

  /** Fills missing keys. Returns whether it filled any. */
  fillDefaults(): boolean {
    const { store, model } = this
    if (!this.fills || isRefused(store.status.value)) return false
    const filled = fillRoot(
      model.resolver,
      model.declared,
      store.root,
      this.root.picks,
    )
    if (filled === store.root || !withoutCleared(filled, this.root))
      return false
    this.write(filled, Infinity)
    this.refresh('own')
    return true
  }

  /** Starts on another record: typed text, chosen branches and anything set aside are forgotten. */
  startOver(): void {
    this.root.walk((node) => node.forget())
    this.refresh('outside')
  }

  /** Replaces the value on the app's request, in place where that is allowed. */
  replace(value: unknown, fills = true): void {
    const { store } = this
    const isSame = deepEqual(store.plain, value)
    if (!isSame) this.write(value, 1)
    this.startOver()
    const isFilled = fills && this.fillDefaults()
    this.validation.hide([this.root])
    if (!isSame || isFilled) this.announce()
  }

  stop(): void {
    this.isStopped = true
    this.store.watcher.stop()
    this.validation.rules.clear(() => true)
    this.validation.pending.clear()
  }

  private write(value: unknown, levels: number): void {
    const { store } = this
    store.root = graft(store, store.drawable, value, levels)
    store.restart()
  }
}
