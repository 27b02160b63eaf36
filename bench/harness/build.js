import { execSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { BENCH, ROOT } from './paths.js'

const FRAMEWORKS = /node_modules[\\/](@vue|vue|react|react-dom|scheduler)[\\/]/
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

export function buildLibrary() {
  execSync('npm run --silent build', { cwd: ROOT, stdio: [0, 2, 2] })
}

/** Bundles `apps/<app>.js` for production, with Vue or React in a chunk of its own. */
export function bundleApp(app, { minify }) {
  return build({
    configFile: false,
    root: BENCH,
    base: './',
    logLevel: 'error',
    resolve: {
      alias: {
        [manifest.name]: join(ROOT, manifest.exports['.'].import.default),
      },
      // The library would otherwise find a second Vue in its own node_modules.
      dedupe: ['vue'],
    },
    build: {
      outDir: `dist/${app}`,
      minify,
      reportCompressedSize: false,
      rolldownOptions: {
        input: { app: join(BENCH, 'apps', `${app}.js`) },
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: '[name].js',
          codeSplitting: { groups: [{ name: 'framework', test: FRAMEWORKS }] },
        },
      },
    },
  })
}

export const bundleUrl = (app) => `/dist/${app}/app.js`

/** The gzipped bytes of the bundled files among `urls`, without Vue or React. */
export const gzippedSize = (urls) =>
  urls
    .filter((url) => url.startsWith('/dist/') && !url.endsWith('/framework.js'))
    .map((url) => gzipSync(readFileSync(join(BENCH, url)), { level: 9 }).length)
    .reduce((sum, size) => sum + size, 0)
