import { fileURLToPath } from 'node:url'
import { normalizePath, runnerImport, type Plugin } from 'vite'

const inLib = (file: string): string =>
  normalizePath(fileURLToPath(new URL(`../../lib/${file}`, import.meta.url)))

const STYLES = inLib('themes/default/styles/index.ts')
const VNODES = inLib('lite/vnodes.ts')

const REPLACEMENTS = new Map([
  [inLib('core/validation/loadCompiler.ts'), inLib('lite/loadCompiler.ts')],
  [inLib('themes/kit/sheets/globalSheet.ts'), inLib('lite/globalSheet.ts')],
  [STYLES, inLib('lite/styles.ts')],
])

const VUE_IMPORT = /^import \{([^}]*)\} from ["']vue["'];?/gm
const makesVNodes = (name: string): boolean =>
  /^\s*(h|createVNode)\b/.test(name)

/** Builds the main entry's sources with the modules in `lib/lite`, and writes the default theme's styles to a file. */
export const liteEntry = (): Plugin[] => [
  {
    name: 'lite-modules',
    enforce: 'pre',
    async resolveId(source, importer) {
      if (!importer) return
      const resolved = await this.resolve(source, importer)
      return resolved && REPLACEMENTS.get(resolved.id)
    },
    async buildStart() {
      const { module } = await runnerImport<{ css: string }>(STYLES)
      this.emitFile({
        type: 'asset',
        fileName: 'style.css',
        source: module.css,
      })
    },
  },
  {
    name: 'lite-vnodes',
    // After JSX has become calls of `createVNode`.
    enforce: 'post',
    transform: (code, id) =>
      id === VNODES
        ? undefined
        : code.replace(VUE_IMPORT, (whole, list: string) => {
            const names = list.split(',').filter((name) => name.trim())
            const own = names.filter(makesVNodes)
            if (!own.length) return whole
            const others = names.filter((name) => !makesVNodes(name))
            return `import {${others}} from 'vue'; import {${own}} from ${JSON.stringify(VNODES)};`
          }),
  },
]
