/** @jest-environment node */
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { installBrowser } from '../browser/harness/install-browser'

jest.mock('node:child_process')
jest.mock('playwright-core', () => ({
  chromium: { executablePath: () => '/downloads/chrome' },
}))
jest.mock('node:fs', () => ({
  existsSync: () => true,
  readFileSync: jest.fn(),
}))
jest.mock('../browser/harness/find-browser', () => ({ isProgram: () => false }))

const { getuid } = process
const commands = () =>
  execFileSync.mock.calls.map(([command, args]) => [command, ...args].join(' '))

function machine(system, user) {
  fs.readFileSync.mockReturnValue(
    `NAME="Linux"\nID=${system}\nID_LIKE=debian\n`,
  )
  process.getuid = () => user
}

beforeEach(() => {
  execFileSync.mockReset()
  jest.spyOn(console, 'log').mockImplementation(() => {})
})
afterAll(() => {
  process.getuid = getuid
})

test('root on Debian gets the package', () => {
  machine('debian', 0)
  expect(installBrowser()).toBe('/usr/bin/chromium')
  expect(commands()).toEqual([
    'apt-get update',
    'apt-get install --yes --no-install-recommends chromium',
  ])
})

test.each([
  ['debian', 1000],
  ['ubuntu', 0],
])('%s as user %i gets the download', (system, user) => {
  machine(system, user)
  expect(installBrowser()).toBe('/downloads/chrome')
  expect(commands()).toEqual([
    expect.stringMatching(/cli\.js install --no-shell chromium$/),
  ])
})

test('a failed install is an error that says what to do', () => {
  machine('debian', 0)
  execFileSync.mockImplementation(() => {
    throw new Error('offline')
  })
  expect(installBrowser).toThrow('set CHROME_BIN')
})
