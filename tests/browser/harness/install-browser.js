import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { chromium } from 'playwright-core'
import { isProgram } from './find-browser'

const run = (command, ...args) =>
  execFileSync(command, args, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  })

// Ubuntu does not count: its chromium package only points to a snap.
export const isRootOnDebian = () =>
  process.getuid?.() === 0 &&
  existsSync('/etc/os-release') &&
  /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'))

/** Installs a Debian package, and gives the path of the program of that name. */
export function installFromDebian(name) {
  run('apt-get', 'update')
  run('apt-get', 'install', '--yes', '--no-install-recommends', name)
  return `/usr/bin/${name}`
}

function installFromPlaywright() {
  const folder = dirname(require.resolve('playwright-core/package.json'))
  const cli = join(folder, 'cli.js')
  run(process.execPath, cli, 'install', '--no-shell', 'chromium')
  return chromium.executablePath()
}

/** Installs Chromium, unless an earlier run downloaded it, and gives its path. */
export function installBrowser() {
  if (isProgram(chromium.executablePath())) return chromium.executablePath()
  console.log('\nNo Chromium or Chrome found. Installing Chromium…')
  try {
    return isRootOnDebian()
      ? installFromDebian('chromium')
      : installFromPlaywright()
  } catch (cause) {
    throw new Error(
      'Could not install Chromium. Install it or Chrome yourself, and set CHROME_BIN if it is not on PATH.',
      { cause },
    )
  }
}
