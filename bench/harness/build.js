import { execSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, loadConfigFromFile } from 'vite'
import { BENCH, ROOT } from './paths.js'

const FRAMEWORKS = /node_modules[\\/](@vue|vue|react|react-dom|scheduler)[\\/]/
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

export function buildLibrary() {
  execSync('npm run --silent build', { cwd: ROOT, stdio: [0, 2, 2] })
}

function bundle(app, alias, plugins, options) {
  return build({
    plugins,
    configFile: false,
    root: BENCH,
    base: './',
    logLevel: 'error',
    resolve: {
      alias,
      // The library would otherwise find a second Vue and Vuetify in its own node_modules.
      dedupe: ['vue', 'vuetify'],
    },
    build: {
      reportCompressedSize: false,
      assetsInlineLimit: 0,
      ...options,
      rolldownOptions: {
        input: { app: join(BENCH, 'apps', `${app}.js`) },
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: '[name].js',
          assetFileNames: '[name][extname]',
          codeSplitting: { groups: [{ name: 'framework', test: FRAMEWORKS }] },
        },
      },
    },
  })
}

/** Bundles `apps/<app>.js` for production, with Vue or React in a chunk of its own. */
export function bundleApp(contender, { minify, checkout = ROOT }) {
  const { app, entry = app, main = '.', importsCss } = contender
  const built = (name) => join(checkout, manifest.exports[name].import.default)
  const alias = {
    [`${manifest.name}/vuetify`]: built('./vuetify'),
    [manifest.name]: built(main),
  }
  return bundle(entry, alias, [], {
    minify,
    outDir: `dist/${contender.bundle}`,
    // All in one `style.css`, which the app loads.
    cssCodeSplit: !importsCss,
  })
}

/** Our app in memory, straight from the library's sources, with a map that leads back to them. */
export async function bundleSources() {
  const { config } = await loadConfigFromFile(
    { mode: 'production' },
    join(ROOT, 'vite.lib.config.mts'),
  )
  return bundle(
    'ours',
    { [manifest.name]: join(ROOT, 'lib/index.ts') },
    config.plugins,
    {
      write: false,
      sourcemap: true,
    },
  )
}

export const bundleUrl = ({ bundle }) => `/dist/${bundle}/app.js`

/** The gzipped bytes of the bundled files among `urls`, without Vue or React. */
export const gzippedSize = (urls) =>
  urls
    .filter((url) => url.startsWith('/dist/') && !url.endsWith('/framework.js'))
    .map((url) => gzipSync(readFileSync(join(BENCH, url)), { level: 9 }).length)
    .reduce((sum, size) => sum + size, 0)
