/** Node hands over a CommonJS module whole, where bundlers hand over its default export. */
export const defaultOf = <T>(module: T): T =>
  (module as { default?: T }).default ?? module
