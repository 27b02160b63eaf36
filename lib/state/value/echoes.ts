import { nextTick } from 'vue'
import { deepEqual } from '../../core/json'
import type { Form } from '../form'
import { rawOf } from './raw'

/** An app that takes filled defaults out again must not start a loop. */
const MAX_FILLS_PER_TICK = 3

/** Tells the app's echo of an edit from a new record. */
export class Echoes {
  /** What was announced during this tick. */
  private recent?: 'edit' | 'fill'
  private isAwaited = false
  private fills = 0

  sent(): void {
    this.isAwaited = true
    if (!this.recent)
      // Two ticks, as the app's own update may be queued after this.
      void nextTick()
        .then(() => nextTick())
        .then(() => {
          this.recent = undefined
          this.fills = 0
        })
    this.recent = 'edit'
  }

  fill(form: Form): void {
    if (this.fills < MAX_FILLS_PER_TICK && form.fillDefaults())
      this.announceFill(form)
  }

  announceFill(form: Form): void {
    form.announce()
    this.recent = 'fill'
    this.fills++
  }

  receive(form: Form, value: unknown): void {
    const { store } = form
    const { recent, isAwaited } = this
    this.isAwaited = false
    if (rawOf(value) === store.root) return store.load(value, true)
    // An app may store a copy of each edit, or adjust it on the way.
    const isEcho =
      recent === 'edit' || (isAwaited && deepEqual(rawOf(value), store.root))
    store.load(value, isEcho)
    if (!isEcho) {
      form.startOver()
      return this.fill(form)
    }
    if (!recent)
      form.root.walk((node) => {
        if (!node.draft?.problem) return
        node.draft = undefined
        node.valueSignal.notify()
      })
    form.refresh('own')
  }
}
