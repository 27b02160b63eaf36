import { create, type Styles } from 'jss'
import presetModule from 'jss-preset-default'
import { createUseStyles, jss } from 'vue-jss'
import { choices } from './choices'
import { controls } from './controls'
import { fields } from './fields'
import { layout } from './layout'
import { pages } from './pages'
import { sections } from './sections'
import { table } from './table'
import { tokens } from './tokens'

/** Global selectors keep class names constant: the same on server and client, and free for a field to use. */
const sheet = () => ({
  '@global': {
    ...tokens(),
    ...layout(),
    ...controls(),
    ...fields(),
    ...sections(),
    ...choices(),
    ...pages(),
    ...table(),
  },
})

let useSheet: (() => unknown) | undefined

/** Keeps the one style sheet on the page while the calling component lives. */
export function useStyles(): void {
  if (typeof document === 'undefined') return
  if (!useSheet) {
    // First in the head, so that the app's own CSS wins.
    const insertionPoint = document.createComment('vsf')
    document.head.prepend(insertionPoint)
    jss.setup({ insertionPoint })
    useSheet = createUseStyles(sheet(), { name: 'vsf' })
  }
  useSheet()
}

let text: string | undefined

export function css(): string {
  // Node gives a CommonJS module's whole `exports` as its default.
  const preset =
    (presetModule as { default?: typeof presetModule }).default ?? presetModule
  return (text ??= create(preset())
    .createStyleSheet(sheet() as Styles)
    .toString())
}
