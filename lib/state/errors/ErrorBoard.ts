import { shallowRef } from 'vue'
import { deepEqual, sameItems } from '../../core/json'
import { cached } from '../../core/memo'
import type { SchemaFault } from '../../core/schema/types'
import type { FieldNode } from '../tree/FieldNode'
import { reach } from '../tree/reveal'
import type { FieldError } from './ErrorCollector'
import { hostOf, withName } from './placement'

/** Past this many, fields with errors are drawn as the user scrolls to them, like any others. */
const MAX_DRAWN_FOR_ERRORS = 1000

const CROWD = 1000

const faultsIn = (errors: FieldError[]): SchemaFault[] =>
  errors.flatMap(({ error: { keyword, path, params } }) =>
    keyword === 'schemaFault'
      ? { path, location: `${params.location}`, message: `${params.reason}` }
      : [],
  )

const isSameError = (a: FieldError, b: FieldError): boolean =>
  a.node === b.node &&
  a.error.path === b.error.path &&
  a.error.message === b.error.message

/** Puts errors on the page. Only fields whose errors changed redraw. */
export class ErrorBoard {
  /** The errors on show, for listing them and counting them by tab. */
  readonly errors = shallowRef<FieldError[]>([])
  /** The faults in the schema that are on show. */
  readonly faults = shallowRef<SchemaFault[]>([])
  // Copies of the two, since reading a ref would subscribe the effect that writes it.
  private lastErrors: FieldError[] = []
  private lastFaults: SchemaFault[] = []
  private hosts = new Map<FieldNode, string[]>()

  /** So many errors are on show that finding and wording them again would be felt between two keys. */
  get isCrowded(): boolean {
    return this.lastErrors.length > CROWD
  }

  show(errors: FieldError[]): void {
    const hosts = new Map<FieldNode, string[]>()
    const shown: FieldError[] = []
    for (const { node, error } of errors) {
      const host = hostOf(node)
      const texts = cached(hosts, host, () => [])
      const text = withName(error.message, node, host)
      if (texts.at(-1) === text || (texts.length < 20 && texts.includes(text)))
        continue
      texts.push(text)
      shown.push({ node, error })
      if (hosts.size <= MAX_DRAWN_FOR_ERRORS) reach(host)
    }
    for (const host of new Set([...this.hosts.keys(), ...hosts.keys()]))
      host.errors.show(hosts.get(host))
    this.hosts = hosts
    if (!sameItems(shown, this.lastErrors, isSameError))
      this.errors.value = this.lastErrors = shown
    const faults = faultsIn(errors)
    if (!deepEqual(faults, this.lastFaults))
      this.faults.value = this.lastFaults = faults
  }
}
