import { runnerImport, type Plugin } from 'vite'

const THEME_STYLES = /\/lib\/themes\/[\w-]+\/styles\/index\.ts$/

/** Runs each theme's styles through JSS and its preset here, so that no page has to load or run them. */
export const precompileStyles = (): Plugin => ({
  name: 'precompile-styles',
  enforce: 'pre',
  async load(id) {
    if (!THEME_STYLES.test(id)) return
    const { module } = await runnerImport<{ css: string }>(id)
    return `export const css = ${JSON.stringify(module.css)}`
  },
})
