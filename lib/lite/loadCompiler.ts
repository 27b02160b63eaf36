import type * as main from '../core/validation/loadCompiler'

/** The walk gives every verdict. */
export const loadCompiler: typeof main.loadCompiler = undefined
