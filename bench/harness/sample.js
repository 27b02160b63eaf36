import { gzippedSize } from './build.js'
import { traceStep } from './trace.js'

// Enough for the JIT and any bounded cache to fill before growth is measured.
const WARM_UP_MOUNTS = 30
const MOUNTS = 100

async function heapUsed({ session }) {
  // The second pass frees what only the first one's dead DOM nodes held.
  await session.send('HeapProfiler.collectGarbage')
  await session.send('HeapProfiler.collectGarbage')
  return (await session.send('Runtime.getHeapUsage')).usedSize
}

async function* readHeap(page) {
  await page.step('loadBundle')
  const before = await heapUsed(page)
  await page.step('mount')
  await page.step('raiseError')
  yield { heap: (await heapUsed(page)) - before }
}

async function* readOpening(page, time) {
  const { untilPainted, total } = await time(page, 'openDocument')
  yield { opened: untilPainted, openedAndIdle: total }
}

async function* readFinders(page, time) {
  await page.step('openDocument')
  await page.step('enterText')
  yield { keystroke: (await time(page, 'typeInText')).total }
  await page.step('enterPicker')
  yield { picker: (await time(page, 'typeInPicker')).total }
  await page.step('enterSearch')
  const search = await time(page, 'typeInSearch')
  yield { search: search.total, firstSearch: search.first }
}

async function* readGrowth(page) {
  await page.step('loadBundle')
  await page.step('remount', WARM_UP_MOUNTS)
  const before = await heapUsed(page)
  await page.step('remount', MOUNTS)
  yield { growth: (await heapUsed(page)) - before }
}

/**
 * Takes one page through a visit, yielding readings as they come, so that a library
 * that runs out of time keeps its earlier ones. `time` runs each measured step.
 */
export async function* readPage(page, wanted, time = traceStep) {
  const wants = (...readings) => readings.some((name) => wanted.has(name))
  if (wants('growth')) return yield* readGrowth(page)
  if (wants('heap')) return yield* readHeap(page)
  if (wants('opened', 'openedAndIdle')) return yield* readOpening(page, time)
  if (wants('search', 'firstSearch', 'picker'))
    return yield* readFinders(page, time)

  const mount = await time(page, 'mount')
  yield { firstPaint: mount.untilPainted, mount: mount.total }

  // Always taken: it proves that live validation is on.
  const error = await time(page, 'raiseError')
  yield {
    longestTask: Math.max(mount.longest, error.longest),
    size: gzippedSize(await page.step('loadedFiles')),
  }
  if (!wants('keystroke', 'addRow', 'validate')) return

  await page.step('correctError')
  if (wanted.has('keystroke'))
    yield { keystroke: (await time(page, 'typeKeys')).total }
  if (wanted.has('addRow')) {
    await page.step('scrollToAddButton')
    yield { addRow: (await time(page, 'addRows')).total }
  }
  if (wanted.has('validate'))
    yield { validate: (await time(page, 'validateList')).total }
}
