import type { ComputedRef, ShallowRef, Slots } from 'vue'
import type { CompiledSchema } from '../../core/CompiledSchema'
import type { Translate } from '../../core/locales/en'
import type { FormProps } from '../props/formProps'
import { FormSlots } from '../props/FormSlots'
import type { FormLanguage } from '../props/useLanguage'
import type { Settings } from '../props/useSettings'
import type { Sources } from '../uiSchema/sources'
import { Authorship } from '../value/Authorship'
import { Store } from '../value/Store'

/** What the state needs from the component around it. */
export interface FormHost {
  props: FormProps
  slots: Slots
  settings: ComputedRef<Settings>
  /** `false` on a server and while hydrating. */
  isLive: ShallowRef<boolean>
  language: FormLanguage
  element(): Element | undefined
}

/** The props that decide which fields there are. They are taken in together, and the fields are then read again. */
export interface FormDefinition {
  schema: CompiledSchema
  hints: Sources
  showsExtraKeys: boolean
  isSetOnly: boolean
  /** `false` while the app is still loading it. */
  hasSchema: boolean
  isConfig: boolean
}

/** What every field of one form can read. It knows no field. */
export class FormEnv {
  readonly props: FormProps
  readonly language: FormLanguage
  readonly t: Translate
  readonly slots: FormSlots
  readonly store: Store
  readonly authorship = new Authorship()
  private lastUid = 0

  constructor(
    readonly host: FormHost,
    private current: FormDefinition,
  ) {
    this.props = host.props
    this.language = host.language
    this.t = host.language.t
    this.slots = new FormSlots(host.slots)
    this.store = new Store(() => host.props.immutable)
  }

  get definition(): Readonly<FormDefinition> {
    return this.current
  }

  get schema(): CompiledSchema {
    return this.current.schema
  }

  get settings(): Readonly<Settings> {
    return this.host.settings.value
  }

  redefine(changes: Partial<FormDefinition>): void {
    this.current = { ...this.current, ...changes }
  }

  nextUid(): number {
    return ++this.lastUid
  }
}
