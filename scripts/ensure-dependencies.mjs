// Runs `npm ci` when node_modules is missing or does not match the lock file.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'))

function isInstalled([folder, { version, optional }]) {
  const manifest = join(folder, 'package.json')
  // Optional packages are mostly binaries for other platforms.
  if (!existsSync(join(root, manifest))) return optional
  return readJson(manifest).version === version
}

const locked = Object.entries(readJson('package-lock.json').packages).filter(
  ([folder]) => folder.startsWith('node_modules/'),
)

if (!locked.every(isInstalled)) {
  console.log('Installing dependencies…')
  // Without --ignore-scripts, `prepare` would build the library first.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts', {
    cwd: root,
    shell: true,
    stdio: 'inherit',
  })
  process.exitCode = status ?? 1
}
