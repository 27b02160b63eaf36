import vueJsx from '@vitejs/plugin-vue-jsx'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'
import tsconfig from './tsconfig.json' with { type: 'json' }

const fromRoot = (path: string) => fileURLToPath(new URL(path, import.meta.url))

/** The package's public entries, served from their sources. */
const alias = Object.entries(tsconfig.compilerOptions.paths).map(
  ([entry, [source]]) => ({
    find: new RegExp(`^${entry}$`),
    replacement: fromRoot(source),
  }),
)

export default defineConfig({
  root: fromRoot('src'),
  base: './',
  publicDir: false,
  cacheDir: fromRoot('node_modules/.vite'),
  plugins: [vueJsx({ mergeProps: false })],
  resolve: { alias },
  worker: { format: 'es' },
  build: {
    outDir: fromRoot('dist-playground'),
    emptyOutDir: true,
    // Monaco is one large chunk, loaded after the form has painted.
    chunkSizeWarningLimit: 4500,
  },
})
