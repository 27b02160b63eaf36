import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { CONTENDERS } from './contenders.js'
import { formatReading, markdownTable } from './format.js'
import { BENCH } from './paths.js'
import { readPage } from './sample.js'

const TOP_FUNCTIONS = 25

/** The first and last step that each timed reading covers. */
const STEPS = {
  firstPaint: ['mount', 'mount'],
  mount: ['mount', 'mount'],
  longestTask: ['mount', 'raiseError'],
  keystroke: ['typeKeys', 'typeKeys'],
  addRow: ['addRows', 'addRows'],
  validate: ['validateList', 'validateList'],
}

export const canProfile = ({ reading }) => reading in STEPS

async function record(page, reading) {
  const { session, step } = page
  const [first, last] = STEPS[reading]
  let profile
  await session.send('Profiler.enable')
  await session.send('Profiler.setSamplingInterval', { interval: 200 })

  async function profileStep(_, name) {
    if (name === first) await session.send('Profiler.start')
    // Work that is put off until after the first paint is no part of it.
    await step(reading === 'firstPaint' ? 'paint' : name)
    if (name === last) ({ profile } = await session.send('Profiler.stop'))
    return {}
  }
  const visit = readPage(page, new Set([reading]), profileStep)
  while (!profile) await visit.next()
  return profile
}

function selfTimes({ nodes, samples, timeDeltas }) {
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]))
  const times = new Map()
  samples.forEach((id, i) => {
    const { functionName, url, lineNumber } = frames.get(id)
    if (functionName === '(idle)') return
    const place = url && ` ${basename(url)}:${lineNumber + 1}`
    const name = (functionName || '(anonymous)') + place
    // A delta is the time before its sample, so the next one is this sample's length.
    times.set(name, (times.get(name) ?? 0) + (timeDeltas[i + 1] ?? 0) / 1000)
  })
  return [...times].sort(([, a], [, b]) => b - a)
}

/** Saves a CPU profile of our library for one row, and lists where its time went. */
export async function profileRow(
  browser,
  { name, reading, subject, workload },
) {
  const contender = CONTENDERS.find((each) => each.name === subject)
  const profile = await browser.withPage(contender, workload, (page) =>
    record(page, reading),
  )
  const file = join(
    'dist',
    'profiles',
    `${name}-${reading}-${workload}.cpuprofile`,
  )
  mkdirSync(join(BENCH, 'dist', 'profiles'), { recursive: true })
  writeFileSync(join(BENCH, file), JSON.stringify(profile))
  const top = selfTimes(profile)
    .slice(0, TOP_FUNCTIONS)
    .map(([place, time]) => [formatReading(reading, time), place])
  return `${file}\n\n${markdownTable(['self time', 'function'], top)}`
}
