import { nextTick } from 'vue'
import { deepEqual } from '../../core/json'
import type { Form } from '../Form'
import { rawOf } from './raw'

/** An app that takes filled defaults out again must not start a loop. */
const MAX_FILLS_PER_TICK = 3
const MAX_UNANSWERED = 50

/** Tells the app's echo of an edit from a new record. */
export class Echoes {
  /** What was announced during this tick. */
  private recent?: 'edit' | 'fill'
  /** The roots announced since the app last passed a value, oldest first. */
  private unanswered: unknown[] = []
  private fills = 0

  sent(root: unknown): void {
    this.unanswered = [
      ...this.unanswered.filter((one) => one !== root),
      root,
    ].slice(-MAX_UNANSWERED)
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
    const raw = rawOf(value)
    const answered = this.unanswered.findLastIndex((root) =>
      deepEqual(root, raw),
    )
    const wasInPlace = store.isGiven
    const later = answered < 0 ? [] : this.unanswered.slice(answered + 1)
    this.unanswered = later
    // A slow store is still catching up with edits that the form has long made.
    if (later.length) return
    if (raw === store.root) return store.load(value, true)

    // An app may store a copy of each edit, or adjust it on the way.
    const isEcho = this.recent === 'edit' || answered >= 0
    store.load(value, isEcho)
    if (!isEcho) {
      form.startOver()
      return this.fill(form)
    }
    // A late copy of a value edited in place may as well be another record that reads the same.
    if (!this.recent && wasInPlace)
      form.root.walk((node) => node.forgetUnseen())
    form.refresh('own')
  }
}
