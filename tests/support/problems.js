import { validate } from 'vue3-json-schema-form/core'

/** The errors of `./core`, as `path: message`. */
export const problems = async (...args) =>
  (await validate(...args)).errors.map(
    ({ path, message }) => `${path}: ${message}`,
  )
