import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { bundleUrl } from './build.js'
import { startServer } from './server.js'

const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'chrome',
]
/** Some real schemas keep a library busy without end. */
const DOCUMENT_SECONDS = 30

export class OutOfTime extends Error {}

function findChromium() {
  const found =
    process.env.CHROME_BIN ||
    process.env.PATH.split(delimiter)
      .flatMap((folder) => NAMES.map((name) => join(folder, name)))
      .find(existsSync)
  if (!found)
    throw new Error('No Chromium on PATH: install it or set CHROME_BIN')
  return found
}

/** Rejects when the page throws, crashes or has run for `seconds`. */
const failureOf = (page, seconds) =>
  new Promise((_, reject) => {
    const timer = setTimeout(
      () => reject(new OutOfTime(`stopped after ${seconds} s`)),
      seconds * 1000,
    )
    page.on('pageerror', reject)
    page.on('crash', () => reject(new Error('The page crashed')))
    page.on('close', () => clearTimeout(timer))
  })

async function runStep(session, name, argument) {
  const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
    expression: `import('/page/steps.js').then((steps) => steps.${name}(${JSON.stringify(argument)}))`,
    awaitPromise: true,
    returnByValue: true,
  })
  if (exceptionDetails)
    throw new Error(
      exceptionDetails.exception?.description ?? exceptionDetails.text,
    )
  return result.value
}

export async function openBrowser() {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu'],
  })
  const server = await startServer()

  /** Calls `use` with a page in a new process: no compiled code or garbage carries over. */
  async function withPage(contender, { workload, document }, use) {
    const { options } = contender
    const capSeconds = document ? DOCUMENT_SECONDS : contender.capSeconds
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
    })
    try {
      await page.goto(`${server.origin}/page/index.html`)
      const session = await page.context().newCDPSession(page)
      const step = (name, argument) => runStep(session, name, argument)
      const work = step('prepare', {
        bundle: bundleUrl(contender),
        options,
        workload,
        document,
      }).then(() => use({ session, step }))
      return await Promise.race([work, failureOf(page, capSeconds)])
    } finally {
      await page.close()
    }
  }

  return {
    withPage,
    version: browser.version(),
    close: () => browser.close().finally(server.close),
  }
}
