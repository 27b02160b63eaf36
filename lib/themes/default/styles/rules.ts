/** Declarations by selector, or such rules by at-rule. */
export interface Rules {
  [selector: string]: Record<string, string | number> | Rules
}
