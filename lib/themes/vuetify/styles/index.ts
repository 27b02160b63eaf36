import { toCss, type Rules } from '../../kit/sheets/toCss'
import { controls } from './controls'
import { dense } from './dense'
import { fields } from './fields'
import { sections } from './sections'
import { tokens } from './tokens'

/** Puts each selector of a list inside the theme's root. `&` stands for the root itself. */
const scoped = (rules: Rules): Rules =>
  Object.fromEntries(
    Object.entries(rules).map(([selectors, rule]) =>
      selectors.startsWith('@')
        ? [selectors, scoped(rule as Rules)]
        : [
            selectors
              .split(/,(?![^(]*\))/)
              .map((one) => (one[0] === '&' ? one : `& ${one}`))
              .join()
              .replaceAll('&', '.vsf-vuetify'),
            rule,
          ],
    ),
  )

export const css = [tokens, fields, controls, sections, dense]
  .map((rules) => toCss(scoped(rules)))
  .join('\n')
