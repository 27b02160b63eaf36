// Usage: node vite-build.mjs OUT_DIR [ENTRY [--ssr]]. Without an entry, builds the playground.
import { fileURLToPath } from 'node:url'
import { build } from 'vite'

const [outDir, entry, isForServer] = process.argv.slice(2)

const fixture = entry && {
  cssCodeSplit: false,
  rolldownOptions: {
    input: entry,
    output: { entryFileNames: 'fixture.js', assetFileNames: '[name][extname]' },
  },
}

const server = isForServer && {
  ssr: entry,
  rolldownOptions: {
    output: {
      entryFileNames: 'server.mjs',
      chunkFileNames: '[name]-[hash].mjs',
    },
  },
}

await build({
  configFile: fileURLToPath(
    new URL('../../../vite.config.mts', import.meta.url),
  ),
  mode: 'development',
  logLevel: 'error',
  // The output is in a temporary folder, far from any node_modules.
  ssr: { noExternal: true },
  build: {
    outDir,
    reportCompressedSize: false,
    minify: !entry,
    ...fixture,
    ...server,
  },
})
