import { execFile } from 'node:child_process'
import { mkdtemp } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'

/** Development mode keeps Vue's warnings. */
const node = (...args) =>
  promisify(execFile)(process.execPath, args, {
    env: { ...process.env, NODE_ENV: 'development' },
    maxBuffer: Infinity,
  })

/** Vite is ESM only, so it runs outside jest. */
const viteBuild = (...args) => node(join(__dirname, 'vite-build.mjs'), ...args)

export const playgroundFolder = () =>
  join(process.env.BUNDLES_DIR, 'playground')

export const bundlePlayground = () => viteBuild(playgroundFolder())

/** Gives a folder with `fixture.js`, its chunks and, if it imports CSS, `style.css`. */
export async function bundleFixture(entry) {
  const folder = await mkdtemp(join(process.env.BUNDLES_DIR, 'fixture-'))
  await viteBuild(folder, entry)
  return folder
}

/** Bundles `entry` as an app's server would be, runs it in plain Node, and gives `{ stdout, stderr }`. */
export async function runOnServer(entry) {
  const folder = await mkdtemp(join(process.env.BUNDLES_DIR, 'server-'))
  await viteBuild(folder, entry, '--ssr')
  return node(join(folder, 'server.mjs'))
}
