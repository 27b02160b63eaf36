import { median, sum } from './statistics.js'

/** The promise callbacks that follow a task, such as a module's loading, are traced beside it. */
const isTask = ({ name }) =>
  name === 'ThreadControllerImpl::RunTask' ||
  name === 'BlinkScheduler_PerformMicrotaskCheckpoint'

function outermost(events) {
  let end = -Infinity
  return events.filter(({ ts, dur = 0 }) => {
    const isInside = ts < end
    end = Math.max(end, ts + dur)
    return !isInside
  })
}

/** A script is parsed and compiled on another thread as it arrives, and the page waits for that. */
const isParsing = ({ name, args }) =>
  name === 'ThreadPool_RunTask' && /script_streamer/.test(args.src_file)

async function record(session, action) {
  const events = []
  const collect = ({ value }) => events.push(value)
  session.on('Tracing.dataCollected', collect)
  await session.send('Tracing.start', {
    traceConfig: {
      includedCategories: ['toplevel', 'blink.user_timing'],
      excludedCategories: ['*'],
    },
  })
  await action()
  const complete = new Promise((go) =>
    session.once('Tracing.tracingComplete', go),
  )
  await session.send('Tracing.end')
  await complete
  session.off('Tracing.dataCollected', collect)
  return events.flat().sort((a, b) => a.ts - b.ts)
}

/**
 * Runs a step and reads the CPU time of the page's main thread, and of parsing its scripts, from a trace, in ms.
 * Waiting for a frame, a timer or a busy core is in no task, and so is not counted.
 */
export async function traceStep({ session, step }, name) {
  const events = await record(session, () => step(name))
  const marks = (mark) => events.filter((event) => event.name === mark)
  const [starts, ends, [painted]] = ['start', 'end', 'painted'].map(marks)
  const { pid, tid } = starts[0]
  const inPage = events.filter((event) => event.pid === pid)
  const tasks = [
    ...outermost(inPage.filter((event) => event.tid === tid && isTask(event))),
    ...inPage.filter(isParsing),
  ].sort((a, b) => a.ts - b.ts)
  // A task that holds a mark counts whole: a frame's layout and paint follow its callbacks.
  const timesBetween = (from, to) =>
    tasks
      .filter(({ ts, dur }) => ts <= to.ts && ts + dur >= from.ts)
      .map(({ tdur = 0 }) => tdur / 1000)
  // The task that sets the end mark is the benchmark's own.
  const repeats = starts.map((start, i) =>
    timesBetween(start, ends[i]).slice(0, -1),
  )
  return {
    total: median(repeats.map(sum)),
    first: sum(repeats[0]),
    longest: repeats.flat().reduce((a, b) => Math.max(a, b)),
    untilPainted: painted && sum(timesBetween(starts[0], painted)),
  }
}
