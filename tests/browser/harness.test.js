import { dirname, basename } from 'node:path'
import {
  eventually,
  serveFixture,
  servePlayground,
  useBrowser,
} from './harness'
import { findBrowser } from './harness/find-browser'

const { openPage, takeFaults } = useBrowser()
let fixture, elsewhere

beforeAll(async () => {
  fixture = await serveFixture(require.resolve('./fixtures/harness.jsx'))
  elsewhere = await servePlayground()
})
afterAll(() => Promise.all([fixture?.close(), elsewhere?.close()]))

test('a page reports uncaught errors, Vue warnings and requests to another server', async () => {
  const page = await openPage(fixture.url)
  await page.getByLabel('Name').waitFor()
  expect(takeFaults()).toEqual([])

  await page.evaluate(async (url) => {
    window.causeVueWarning()
    setTimeout(() => {
      throw new Error('boom')
    })
    await fetch(url).catch(() => {})
  }, elsewhere.url)

  const faults = []
  await eventually(() => {
    faults.push(...takeFaults())
    for (const part of [
      '[Vue warn]',
      'boom',
      `Request: ${elsewhere.url}`,
      'Failed to load resource',
    ])
      expect(faults.join('\n')).toContain(part)
  })
})

test('CHROME_BIN picks the browser, and a wrong one is an error', () => {
  const program = process.execPath
  expect(findBrowser({ CHROME_BIN: program })).toBe(program)
  expect(
    findBrowser({ CHROME_BIN: basename(program), PATH: dirname(program) }),
  ).toBe(program)
  expect(() => findBrowser({ CHROME_BIN: __dirname })).toThrow('CHROME_BIN')
})
