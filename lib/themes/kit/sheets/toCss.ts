import { create, type Styles } from 'jss'
import preset from 'jss-preset-default'
import { defaultOf } from '../../../core/interop'

/** Declarations by selector, or such rules by at-rule. */
export interface Rules {
  [selector: string]: Record<string, string | number> | Rules
}

/** Global selectors keep class names the same on server and client. */
export const toCss = (rules: Rules): string =>
  create(defaultOf(preset)())
    .createStyleSheet({ '@global': rules } as Styles)
    .toString()
