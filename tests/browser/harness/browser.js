import { chromium } from 'playwright-core'

// Playwright adds --headless, --no-sandbox and an empty profile itself.
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

const CONTEXT = {
  viewport: { width: 1280, height: 800 },
  locale: 'en-US',
  timezoneId: 'UTC',
  reducedMotion: 'reduce',
}

const isFault = (message) =>
  message.type() === 'error' || message.text().includes('[Vue warn]')

async function watchForFaults(context, origin, report) {
  context.on('weberror', (event) => report(`Uncaught: ${event.error().stack}`))
  context.on('console', (message) => {
    if (isFault(message)) report(`Console: ${message.text()}`)
  })
  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      report(`Request: ${route.request().url()}`)
      return route.abort()
    },
  )
}

/**
 * Call it at the top of a test file. A test fails if one of its pages had an
 * uncaught or logged error, a Vue warning, or a request to another origin.
 */
export function useBrowser() {
  let browser
  const faults = []

  /** Gives the faults so far and forgets them, for a test that expects some. */
  const takeFaults = () => faults.splice(0)

  /** Opens `url` in a fresh profile. `options` are Playwright's context options. */
  async function openPage(url, options) {
    const context = await browser.newContext({ ...CONTEXT, ...options })
    await watchForFaults(context, new URL(url).origin, (fault) =>
      faults.push(fault),
    )
    const page = await context.newPage()
    await page.goto(url)
    return page
  }

  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: process.env.CHROME_BIN,
      args: FLAGS,
    })
  })
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()))
    expect(takeFaults()).toEqual([])
  })
  afterAll(() => browser?.close())

  return { openPage, takeFaults }
}
