import { mkdtempSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findBrowser } from '../browser/harness/find-browser'
import { installBrowser } from '../browser/harness/install-browser'
import { npm, ROOT } from './apps'

/** Packs the built library. Workers learn the results through the environment. */
export default async function globalSetup() {
  process.env.CHROME_BIN = findBrowser() ?? installBrowser()
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'vsf-compat-tests-')))
  process.env.BUNDLES_DIR = folder
  await npm(ROOT, `pack --ignore-scripts --pack-destination "${folder}"`)
}
