import { loadCompiler } from './loadCompiler'
import type { Compiler, CompilerSource } from './Validator'

/** How many milliseconds a verdict waits for Ajv, when the walk would give the same one. */
const PATIENCE = 300

/** Keeps Ajv out of a page's first load. */
export class OnDemandCompiler implements CompilerSource {
  compiler?: Compiler
  isPending = !!loadCompiler
  private request?: Promise<void>

  /** Never rejects: if the file does not arrive, the walk stays in charge. */
  load(): Promise<void> | undefined {
    return (this.request ??= loadCompiler?.()
      .catch(() => undefined)
      .then((compiler) => {
        this.compiler = compiler
        this.isPending = false
      }))
  }

  /** The same, but a slow network holds up no submit. */
  async loadBriefly(): Promise<void> {
    if (!this.isPending) return
    let timer: ReturnType<typeof setTimeout> | undefined
    await Promise.race([
      this.load(),
      new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE))),
    ])
    clearTimeout(timer)
  }
}
