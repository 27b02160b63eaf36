import type { Verdict } from '../core/validation/issues'
import { Editor } from './edits/Editor'
import { Validation } from './errors/Validation'
import { FieldFocus } from './focus/FieldFocus'
import { FieldOptions } from './options/FieldOptions'
import { ValueSync } from './sync/ValueSync'
import { FieldNode } from './tree/FieldNode'
import type { FormDefinition, FormEnv } from './tree/FormEnv'
import { LazyDrawing } from './tree/LazyDrawing'
import { Baseline } from './value/Baseline'

/** What the form asks of the app, and tells it. */
export interface FormListener {
  /** Settles when the language and the referenced schemas have arrived. */
  whenLoaded(): Promise<unknown>
  onChange(value: unknown): void
  wantsVerdicts(): boolean
  onVerdict(path: string, verdict: Verdict): void
}

/** Makes the owners of one form's state, and connects them. None of them knows the form. */
export class Form {
  readonly root: FieldNode
  readonly editor: Editor
  readonly sync: ValueSync
  readonly baseline: Baseline
  readonly validation: Validation
  readonly focus: FieldFocus
  readonly options: FieldOptions
  readonly lazy: LazyDrawing

  constructor(
    readonly env: FormEnv,
    readonly listener: FormListener,
  ) {
    const { store, authorship } = env
    this.root = new FieldNode(env, undefined, '')
    this.lazy = new LazyDrawing(env.host.isLive)
    this.baseline = new Baseline(store, authorship)
    const validation = (this.validation = new Validation(this.root, {
      ...listener,
      rereadValue: () => this.sync.syncUnwatched(),
    }))
    const valueChanged = (): void => {
      store.markChanged()
      validation.invalidate()
    }
    this.editor = new Editor(this.root, {
      beforeChange: (node) => this.sync.syncChanges(node),
      afterWrite: (change) => {
        this.sync.followWrite(change)
        validation.errors.schema.outdate(change.writer.changed)
        valueChanged()
      },
      afterRefresh: () => validation.errors.schema.outdateAll(),
      afterEdit: (node) => validation.edited(node),
      announce: () => this.sync.announce(),
    })
    this.sync = new ValueSync(this.editor, {
      onChange: listener.onChange,
      afterLoad: () => env.props.baseline === 'load' && this.startAfresh(),
      afterRefresh() {
        validation.errors.schema.outdateAll()
        valueChanged()
      },
    })
    this.options = new FieldOptions(this.editor, validation.pending)
    this.focus = new FieldFocus(() => this.lazy.hasGaps, validation.invalidate)
  }

  /** Takes in other hints or options. The value is the same, so slow checks are not repeated. */
  redefine(changes: Partial<FormDefinition>): void {
    this.env.redefine(changes)
    this.root.refresh()
    this.validation.errors.schema.outdateAll()
    this.validation.invalidate()
  }

  /** The record that it holds is the baseline, on the first step and with no error on show. */
  private startAfresh(): void {
    this.root.reset('formReset')
    this.root.refresh()
    this.baseline.capture()
    this.validation.hide([this.root])
  }

  stop(): void {
    this.sync.stop()
    this.options.stop()
    this.validation.stop()
  }
}
