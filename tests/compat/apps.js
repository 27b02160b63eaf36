import { exec, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readdirSync } from 'node:fs'
import { createServer } from 'node:net'
import { basename, join } from 'node:path'
import { eventually } from '../browser/harness/eventually'

export const ROOT = join(__dirname, '../..')
export const SETUP_TIMEOUT = 900_000

const GENERATED = ['node_modules', 'dist', '.nuxt', '.output']

/** Without the marks of a test run, under which Nuxt and Element behave differently. */
function plainEnv() {
  const { NODE_ENV, JEST_WORKER_ID, ...env } = process.env
  return { ...env, NO_COLOR: '1' }
}

/** Gives the command's output. A failure throws with that output. */
export const npm = (cwd, command) =>
  new Promise((resolve, reject) =>
    exec(`npm ${command}`, { cwd, env: plainEnv() }, (error, stdout, stderr) =>
      error
        ? reject(new Error(`npm ${command}\n${stdout}${stderr}`))
        : resolve(stdout),
    ),
  )

/** Copies an app out of the checkout, and installs its packages and the packed library. Gives the copy's folder. */
export async function installApp(source) {
  const { BUNDLES_DIR } = process.env
  const folder = join(BUNDLES_DIR, basename(source))
  cpSync(join(ROOT, source), folder, {
    recursive: true,
    filter: (path) => !GENERATED.includes(basename(path)),
  })
  const tarball = readdirSync(BUNDLES_DIR).find((name) => name.endsWith('.tgz'))
  await npm(
    folder,
    `install --no-save --include=dev --ignore-scripts --no-audit --no-fund ../${tarball}`,
  )
  return folder
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Runs Node with `argsFor(port)`, and waits until it answers. */
export async function startServer(cwd, argsFor) {
  const port = await freePort()
  const child = spawn(process.execPath, argsFor(port), {
    cwd,
    env: { ...plainEnv(), HOST: '127.0.0.1', PORT: `${port}` },
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  let errors = ''
  child.stderr.on('data', (text) => (errors += text))
  const url = `http://127.0.0.1:${port}/`
  try {
    await eventually(() => fetch(url), 60_000)
  } catch (cause) {
    child.kill()
    throw new Error(`The server did not start.\n${errors}`, { cause })
  }
  return { url, errors: () => errors, close: () => child.kill() }
}

export const previewVite = (folder) =>
  startServer(folder, (port) =>
    `node_modules/vite/bin/vite.js preview --host 127.0.0.1 --port ${port} --strictPort`.split(
      ' ',
    ),
  )
