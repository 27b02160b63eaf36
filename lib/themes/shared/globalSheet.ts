import { create, type Styles } from 'jss'
import preset from 'jss-preset-default'
import { createUseStyles, jss } from 'vue-jss'
import { defaultOf } from '../../core/interop'

/** Declarations by selector, or such rules by at-rule. */
export interface Rules {
  [selector: string]: Record<string, string | number> | Rules
}

/** A theme's one style sheet. Global selectors keep class names the same on server and client. */
/* @__NO_SIDE_EFFECTS__ */
export function globalSheet(name: string, rules: () => Rules) {
  const sheet = () => ({ '@global': rules() })
  let useSheet: (() => unknown) | undefined
  let text: string | undefined

  return {
    /** Keeps the sheet on the page while the calling component lives. */
    useStyles(): void {
      if (typeof document === 'undefined') return
      if (!useSheet) {
        // First in the head, so that the app's own CSS wins.
        const insertionPoint = document.createComment(name)
        document.head.prepend(insertionPoint)
        jss.setup({ insertionPoint })
        useSheet = createUseStyles(sheet(), { name })
      }
      useSheet()
    },
    css(): string {
      return (text ??= create(defaultOf(preset)())
        .createStyleSheet(sheet() as Styles)
        .toString())
    },
  }
}
