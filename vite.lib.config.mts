import vueJsx from '@vitejs/plugin-vue-jsx'
import { defineConfig } from 'vite'
import manifest from './package.json' with { type: 'json' }
import { inlineVueJss, isInVueJss } from './scripts/vite/inlineVueJss.mts'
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

export default defineConfig({
  plugins: [inlineVueJss(), precompileStyles(), vueJsx({ mergeProps: false })],
  publicDir: false,
  logLevel: 'warn',
  build: {
    target: 'es2022',
    minify: false,
    lib: {
      entry: {
        index: 'lib/index.ts',
        core: 'lib/core/index.ts',
        'element-plus': 'lib/themes/element-plus/index.ts',
      },
      formats: ['es', 'cjs'],
      fileName: (format, name) => `${name}.${format === 'es' ? 'mjs' : 'cjs'}`,
    },
    rolldownOptions: { external: isExternal, output: { exports: 'named' } },
  },
})
