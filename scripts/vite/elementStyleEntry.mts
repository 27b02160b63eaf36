import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Plugin } from 'vite'

const THEME = fileURLToPath(
  new URL('../../lib/themes/element-plus', import.meta.url),
)
const ELEMENT_IMPORT = /import \{[^}]*\} from 'element-plus'/g

/** The components that the theme imports, as Element names their folders: `ElTabPane` is `tab-pane`. */
function usedComponents(): string[] {
  const names = readdirSync(THEME, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap(
      (file) =>
        readFileSync(join(THEME, file), 'utf8').match(ELEMENT_IMPORT) ?? [],
    )
    .flatMap((line) => line.match(/(?<=\bEl)[A-Z]\w+/g) ?? [])
    .map((name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase())
  return [...new Set(names)].sort()
}

/**
 * Writes `./element-plus/style`. It imports the modules that Element's resolvers add for an app's
 * own components, so that a bundler includes each sheet once. Node cannot load CSS, and gets nothing.
 */
export const elementStyleEntry = (): Plugin => ({
  name: 'element-style-entry',
  buildStart() {
    const files = {
      'style/element-plus.mjs': usedComponents()
        .map(
          (name) => `import 'element-plus/es/components/${name}/style/css'\n`,
        )
        .join(''),
      'style/element-plus.d.mts': 'export {}\n',
      'style/none.cjs': '// Node cannot load CSS.\n',
      'style/none.d.cts': 'export {}\n',
    }
    for (const [fileName, source] of Object.entries(files))
      this.emitFile({ type: 'asset', fileName, source })
  },
})
