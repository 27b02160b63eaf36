import { OutOfTime } from './browser.js'
import { readPage } from './sample.js'

const BUDGET_SECONDS = 20

const hasEnough = ({ contender, needsOneSample, samples, seconds }) =>
  needsOneSample
    ? samples.length > 0
    : samples.length >= contender.leastSamples && seconds > BUDGET_SECONDS

async function takeSample(browser, result) {
  const { contender, workload, wanted } = result
  const sample = {}
  const started = performance.now()
  try {
    await browser.withPage(contender, result, async (page) => {
      for await (const readings of readPage(page, wanted))
        Object.assign(sample, readings)
    })
  } catch (error) {
    result.fault = error.message.split('\n')[0] || 'failed'
    result.capped = error instanceof OutOfTime
  }
  const seconds = (performance.now() - started) / 1000
  result.samples.push(sample)
  result.seconds += seconds
  console.error(
    `${workload} ${contender.name}: ${seconds.toFixed(1)} s ${result.fault ?? ''}`,
  )
}

/** Takes samples in rounds, so that a slow spell of the machine falls on every contender. */
export async function measure(browser, jobs, { samples, budgeted }) {
  const results = jobs.map((job) => ({ ...job, samples: [], seconds: 0 }))
  for (let round = 0; round < samples; round++) {
    if (budgeted && results.every((one) => one.fault || hasEnough(one))) break
    console.error(`Round ${round + 1} of ${samples}`)
    for (const result of results) {
      if (result.fault || (budgeted && hasEnough(result))) continue
      await takeSample(browser, result)
    }
  }
  return results
}
