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

const faultsIn = (errors: FieldError[]): SchemaFault[] =>
  errors.flatMap(({ error: { keyword, path, params } }) =>
    keyword === 'schemaFault' || keyword === 'compileBlocked'
      ? { path, location: `${params.location}`, message: `${params.reason}` }
      : [],
  )

/** Puts errors on the page. Only fields whose errors changed redraw. */
export class ErrorBoard {
  /** The field of each error on show, for counting them by tab. */
  readonly fields = shallowRef<FieldNode[]>([])
  /** The faults in the schema that are on show. */
  readonly faults = shallowRef<SchemaFault[]>([])
  // Copies of the two, since reading a ref would subscribe the effect that writes it.
  private lastFields: FieldNode[] = []
  private lastFaults: SchemaFault[] = []
  private hosts = new Map<FieldNode, string[]>()

  show(errors: FieldError[]): void {
    const hosts = new Map<FieldNode, string[]>()
    const fields: FieldNode[] = []
    for (const { node, error } of errors) {
      const host = hostOf(node)
      const texts = cached(hosts, host, () => [])
      const text = withName(error.message, node, host)
      if (texts.at(-1) === text || (texts.length < 20 && texts.includes(text)))
        continue
      texts.push(text)
      fields.push(node)
      if (hosts.size <= MAX_DRAWN_FOR_ERRORS) reach(host)
    }
    for (const host of new Set([...this.hosts.keys(), ...hosts.keys()]))
      host.errors.show(hosts.get(host))
    this.hosts = hosts
    if (!sameItems(fields, this.lastFields))
      this.fields.value = this.lastFields = fields
    const faults = faultsIn(errors)
    if (!deepEqual(faults, this.lastFaults))
      this.faults.value = this.lastFaults = faults
  }
}
