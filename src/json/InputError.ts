/** A fault in a text, file, link or draft, worded for the person who brought it. */
export class InputError extends Error {}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

export const atLine = (line: number, message: string) =>
  `Line ${line}: ${message}`
