import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
]

const usualPlaces = (env) => [
  '/usr/bin/chromium',
  '/snap/bin/chromium',
  '/opt/google/chrome/chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...[env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    .filter(Boolean)
    .map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
]

export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** The machine's Chromium or Chrome: CHROME_BIN, then PATH, then the usual places. */
export function findBrowser(env = process.env) {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean)
  const onPath = (command) => folders.map((folder) => join(folder, command))
  if (!env.CHROME_BIN)
    return [...COMMANDS.flatMap(onPath), ...usualPlaces(env)].find(isProgram)
  const chosen = [env.CHROME_BIN, ...onPath(env.CHROME_BIN)].find(isProgram)
  if (chosen) return chosen
  throw new Error(`CHROME_BIN is not a program: ${env.CHROME_BIN}`)
}
