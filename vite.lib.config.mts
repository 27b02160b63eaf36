import vueJsx from '@vitejs/plugin-vue-jsx'
import { defineConfig } from 'vite'
import manifest from './package.json' with { type: 'json' }
import { elementStyleEntry } from './scripts/vite/elementStyleEntry.mts'
import { firstLoadChunks } from './scripts/vite/firstLoadChunks.mts'
import { inlineVueJss, isInVueJss } from './scripts/vite/inlineVueJss.mts'
import { liteEntry } from './scripts/vite/liteEntry.mts'
import { precompileStyles } from './scripts/vite/precompileStyles.mts'

const packages = Object.keys({
  ...manifest.dependencies,
  ...manifest.peerDependencies,
})

function isExternal(id: string, importer?: string): boolean {
  // Meta-schemas are inlined: Node and bundlers disagree on how JSON is imported.
  if (isInVueJss(importer) || id.endsWith('.json')) return false
  return packages.some((name) => id === name || id.startsWith(`${name}/`))
}

const ENTRIES = {
  index: 'lib/index.ts',
  core: 'lib/core/index.ts',
  'theme-kit': 'lib/theme-kit.ts',
  'element-plus': 'lib/themes/element-plus/index.ts',
  vuetify: 'lib/themes/vuetify/index.ts',
}

// `--mode lite` builds `./lite` and `./style.css`, into a folder of their own.
export default defineConfig(({ mode }) => ({
  plugins: [
    mode === 'lite' ? liteEntry() : elementStyleEntry(),
    inlineVueJss(),
    precompileStyles(),
    vueJsx({ mergeProps: false }),
  ],
  publicDir: false,
  logLevel: 'warn',
  build: {
    outDir: mode === 'lite' ? 'dist/lite' : 'dist',
    target: 'es2022',
    minify: false,
    lib: {
      entry: mode === 'lite' ? { index: ENTRIES.index } : ENTRIES,
      formats: ['es', 'cjs'],
      fileName: (format, name) => `${name}.${format === 'es' ? 'mjs' : 'cjs'}`,
    },
    rolldownOptions: {
      external: isExternal,
      // On a busy machine it warns of nothing but the machine.
      checks: { bundlerTimings: false },
      output: {
        exports: 'named',
        codeSplitting: { groups: firstLoadChunks(mode) },
      },
    },
  },
}))
