import { canCompile } from './canCompile'
import type { Compiler } from './Validator'

/** Fetches Ajv, unless it could not run here. `./lite` is built with `undefined` in its place. */
export const loadCompiler:
  (() => Promise<Compiler | undefined>) | undefined = async () =>
  canCompile()
    ? (await import('./ajv/AjvValidator')).createAjvValidator
    : undefined
