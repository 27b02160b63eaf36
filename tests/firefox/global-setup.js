import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findProgram } from '../browser/harness/find-browser'
import {
  installFromDebian,
  isRootOnDebian,
} from '../browser/harness/install-browser'

const findFirefox = ({ env } = process) =>
  findProgram(
    env,
    'FIREFOX_BIN',
    ['firefox-esr', 'firefox', 'firefox.exe'],
    [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      join(env.PROGRAMFILES ?? '/', 'Mozilla Firefox/firefox.exe'),
    ],
  )

function installFirefox() {
  if (!isRootOnDebian())
    throw new Error(
      'No Firefox found. Install it, and set FIREFOX_BIN if it is not on PATH.',
    )
  console.log('\nNo Firefox found. Installing it…')
  return installFromDebian('firefox-esr')
}

/** Workers learn the results through the environment. */
export default function globalSetup() {
  process.env.FIREFOX_BIN = findFirefox() ?? installFirefox()
  process.env.BUNDLES_DIR = mkdtempSync(join(tmpdir(), 'vsf-firefox-tests-'))
}
