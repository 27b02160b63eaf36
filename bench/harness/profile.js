import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { CONTENDERS } from './contenders.js'
import { formatReading, markdownTable } from './format.js'
import { BENCH } from './paths.js'
import { pagesOf } from './plan.js'
import { readPage } from './sample.js'

const TOP_FUNCTIONS = 25

/** The first and last step that each timed reading covers. */
const STEPS = {
  firstPaint: ['mount', 'mount'],
  mount: ['mount', 'mount'],
  longestTask: ['mount', 'raiseError'],
  keystroke: ['typeKeys', 'typeKeys'],
  addRow: ['addRows', 'addRows'],
  opened: ['openDocument', 'openDocument'],
  openedAndIdle: ['openDocument', 'openDocument'],
  search: ['typeInSearch', 'typeInSearch'],
  picker: ['typeInPicker', 'typeInPicker'],
  validate: ['validateList', 'validateList'],
}

/** Work that is put off until after the first paint is no part of these. */
const UNTIL_PAINTED = { firstPaint: 'paint', opened: 'paintDocument' }

export const canProfile = ({ reading }) => reading in STEPS

async function record(page, reading) {
  const { session, step } = page
  const [first, last] = STEPS[reading]
  let profile
  await session.send('Profiler.enable')
  await session.send('Profiler.setSamplingInterval', { interval: 200 })

  async function profileStep(_, name) {
    if (name === first) await session.send('Profiler.start')
    await step(UNTIL_PAINTED[reading] ?? name)
    if (name === last) ({ profile } = await session.send('Profiler.stop'))
    return {}
  }
  const visit = readPage(page, new Set([reading]), profileStep)
  while (!profile) await visit.next()
  return profile
}

function addSelfTimes(times, { nodes, samples, timeDeltas }) {
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]))
  samples.forEach((id, i) => {
    const { functionName, url, lineNumber } = frames.get(id)
    if (functionName === '(idle)') return
    const place = url && ` ${basename(url)}:${lineNumber + 1}`
    const name = (functionName || '(anonymous)') + place
    // A delta is the time before its sample, so the next one is this sample's length.
    times.set(name, (times.get(name) ?? 0) + (timeDeltas[i + 1] ?? 0) / 1000)
  })
}

/** Saves a CPU profile of our library for each page of one row, and lists where the time of an average page went. */
export async function profileRow(browser, row, documents) {
  const { name, reading, subject } = row
  const contender = CONTENDERS.find((each) => each.name === subject)
  const pages = pagesOf({ ...row, base: undefined }, documents)
  const folder = join('dist', 'profiles', `${name}-${reading}`)
  mkdirSync(join(BENCH, folder), { recursive: true })
  const times = new Map()
  for (const one of pages) {
    const profile = await browser.withPage(contender, one, (page) =>
      record(page, reading),
    )
    const file = `${basename(one.workload)}.cpuprofile`
    writeFileSync(join(BENCH, folder, file), JSON.stringify(profile))
    addSelfTimes(times, profile)
  }
  const top = [...times]
    .sort(([, a], [, b]) => b - a)
    .slice(0, TOP_FUNCTIONS)
    .map(([place, time]) => [
      formatReading(reading, time / pages.length),
      place,
    ])
  return `${row.workload}, in ${folder}\n\n${markdownTable(['self time', 'function'], top)}`
}
