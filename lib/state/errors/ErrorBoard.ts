import { shallowRef } from 'vue'
import { sameItems } from '../../core/json'
import { cached } from '../../core/memo'
import type { FieldNode } from '../tree/FieldNode'
import { pin } from '../tree/children'
import { hostOf, withName } from './placement'

export interface Shown {
  node: FieldNode
  message: string
}

/** Past this many, fields with errors are drawn as the user scrolls to them, like any others. */
const MAX_DRAWN_FOR_ERRORS = 1000

const NONE: string[] = []

/** Puts errors on the page. Only fields whose errors changed redraw. */
export class ErrorBoard {
  /** The field of each error on show, for counting them by tab. */
  readonly fields = shallowRef<FieldNode[]>([])
  private hosts = new Map<FieldNode, string[]>()
  private listed: FieldNode[] = []

  show(errors: Shown[]): void {
    const hosts = new Map<FieldNode, string[]>()
    const fields: FieldNode[] = []
    for (const { node, message } of errors) {
      const host = hostOf(node)
      const texts = cached(hosts, host, () => [])
      const text = withName(message, node, host)
      if (texts.at(-1) === text || (texts.length < 20 && texts.includes(text)))
        continue
      texts.push(text)
      fields.push(node)
      if (hosts.size <= MAX_DRAWN_FOR_ERRORS) pin(host)
    }
    for (const host of new Set([...this.hosts.keys(), ...hosts.keys()])) {
      const texts = hosts.get(host) ?? NONE
      if (sameItems(texts, host.errors)) continue
      host.errors = texts
      host.viewSignal.notify()
    }
    this.hosts = hosts
    if (!sameItems(fields, this.listed))
      this.fields.value = this.listed = fields
  }
}
