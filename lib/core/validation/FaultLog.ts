import { reasonOf } from '../reason'
import type { Schema } from '../schema/types'
import { logUnexpected } from '../warn'
import type { KeywordFailure } from './failures'

export const CIRCLE = 'its references go round in a circle'

/** Turns what a check throws into a failure. */
export class FaultLog {
  private readonly logged = new Set<string>()

  report(schema: Schema, path: string, thrown: unknown): KeywordFailure {
    const reason = reasonOf(thrown)
    // A broken keyword throws at every keystroke, and in every row.
    if (this.logged.size < this.logged.add(reason).size) logUnexpected(thrown)
    const params = { location: schema.location, reason }
    return { kind: 'keyword', schema, path, keyword: 'schemaFault', params }
  }
}
