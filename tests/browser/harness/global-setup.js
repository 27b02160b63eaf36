import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { bundlePlayground } from './bundle'
import { findBrowser } from './find-browser'
import globalTeardown from './global-teardown'
import { installBrowser } from './install-browser'

/** Workers learn the results through the environment. */
export default async function globalSetup() {
  process.env.CHROME_BIN = findBrowser() ?? installBrowser()
  process.env.BUNDLES_DIR = mkdtempSync(join(tmpdir(), 'vsf-browser-tests-'))
  try {
    await bundlePlayground()
  } catch (error) {
    globalTeardown()
    throw error
  }
}
