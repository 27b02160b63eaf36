import { subscribe, type Subscription } from './subscribe'

/** Calls one of the app's functions and hands its result to `answer`, at once or later. It must not throw. */
export type Question<Answer> = (answer: (result: Answer) => void) => void

export interface TaskListener<Answer> {
  onAnswer(answer: Answer): void
  /** An answer that did not come at once is awaited, or no longer is. */
  onWaiting(isWaiting: boolean): void
  /** Reactive state that the last answer rests on has changed. */
  onOutdated(): void
}

/** A function that keeps changing what it reads must not be asked for ever. */
const MAX_REPEATS = 20

/**
 * Asks a question whose answer may take a while. Only the latest request's answer counts,
 * and the question is asked again if reactive state that it read changes meanwhile.
 */
export class LatestTask<Answer> {
  private request?: object
  private subscription?: Subscription
  private waiting = false
  private repeats = 0
  private repeatTimer?: ReturnType<typeof setTimeout>

  constructor(private readonly listener: TaskListener<Answer>) {}

  get isWaiting(): boolean {
    return this.waiting
  }

  ask(question: Question<Answer>): void {
    this.repeats = 0
    this.send(question)
  }

  cancel(): void {
    this.dropRequest()
    this.setWaiting(false)
  }

  private send(question: Question<Answer>): void {
    this.dropRequest()
    const request = (this.request = {})
    let isSending = true
    let atOnce: [Answer] | undefined
    this.subscription = subscribe(
      () =>
        question((answer) => {
          if (isSending) atOnce = [answer]
          else this.receive(request, answer)
        }),
      () => this.noteChange(question),
    )
    isSending = false
    if (atOnce) this.receive(request, atOnce[0])
    else this.setWaiting(true)
  }

  private receive(request: object, answer: Answer): void {
    this.cancelRepeat()
    if (request !== this.request) return
    this.listener.onAnswer(answer)
    this.setWaiting(false)
  }

  private noteChange(question: Question<Answer>): void {
    if (!this.waiting) return this.listener.onOutdated()
    if (this.repeatTimer || this.repeats >= MAX_REPEATS) return
    if (this.repeats++) {
      // A function may change what it read as it finishes, as `running.value--` does. Its answer then calls this off.
      this.repeatTimer = setTimeout(() => this.send(question))
      return
    }
    this.dropRequest()
    const repeat = (this.request = {})
    queueMicrotask(() => repeat === this.request && this.send(question))
  }

  private dropRequest(): void {
    this.cancelRepeat()
    this.subscription?.stop()
    this.request = undefined
  }

  private cancelRepeat(): void {
    clearTimeout(this.repeatTimer)
    this.repeatTimer = undefined
  }

  private setWaiting(isWaiting: boolean): void {
    if (isWaiting === this.waiting) return
    this.waiting = isWaiting
    this.listener.onWaiting(isWaiting)
  }
}
