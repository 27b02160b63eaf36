// Usage: node vite-build.mjs OUT_DIR [ENTRY]. Without an entry, builds the playground.
import { fileURLToPath } from 'node:url'
import { build } from 'vite'

const [outDir, entry] = process.argv.slice(2)

const fixture = entry && {
  cssCodeSplit: false,
  rolldownOptions: {
    input: entry,
    output: { entryFileNames: 'fixture.js', assetFileNames: '[name][extname]' },
  },
}

await build({
  configFile: fileURLToPath(
    new URL('../../../vite.config.mts', import.meta.url),
  ),
  mode: 'development',
  logLevel: 'error',
  build: { outDir, reportCompressedSize: false, minify: !entry, ...fixture },
})
