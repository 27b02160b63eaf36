import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
  'chromium-headless-shell',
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

/** The program that `variable` names, or else the first of `commands` on PATH, or of `places`. */
export function findProgram(env, variable, commands, places) {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean)
  const onPath = (command) => folders.map((folder) => join(folder, command))
  const named = env[variable]
  if (!named) return [...commands.flatMap(onPath), ...places].find(isProgram)
  const chosen = [named, ...onPath(named)].find(isProgram)
  if (chosen) return chosen
  throw new Error(`${variable} is not a program: ${named}`)
}

/** The machine's Chromium or Chrome: CHROME_BIN, then PATH, then the usual places. */
export const findBrowser = (env = process.env) =>
  findProgram(env, 'CHROME_BIN', COMMANDS, usualPlaces(env))
