import { execFile } from 'node:child_process'
import { mkdtemp } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'

/** Vite is ESM only, so it runs outside jest. A development build keeps Vue's warnings. */
const viteBuild = (...args) =>
  promisify(execFile)(
    process.execPath,
    [join(__dirname, 'vite-build.mjs'), ...args],
    { env: { ...process.env, NODE_ENV: 'development' } },
  )

export const playgroundFolder = () =>
  join(process.env.BUNDLES_DIR, 'playground')

export const bundlePlayground = () => viteBuild(playgroundFolder())

/** Gives a folder with `fixture.js`, its chunks and, if it imports CSS, `style.css`. */
export async function bundleFixture(entry) {
  const folder = await mkdtemp(join(process.env.BUNDLES_DIR, 'fixture-'))
  await viteBuild(folder, entry)
  return folder
}
