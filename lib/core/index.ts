export {
  applyDefaults,
  createValidator,
  validate,
  type ValidateOptions,
  type ValueValidator,
} from './validate'
export type { JsonSchema } from './schema/types'
export type { CustomValidate, ErrorTree } from './validation/customValidate'
export type { Messages } from './validation/describe'
export type { FormError, Verdict } from './validation/issues'
export type { CustomKeyword } from './validation/options'
