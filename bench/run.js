import { openBrowser } from './harness/browser.js'
import { buildLibrary, bundleApp } from './harness/build.js'
import { describeEnvironment } from './harness/environment.js'
import { measure } from './harness/measure.js'
import { readOptions, USAGE } from './harness/options.js'
import { planJobs, selectRows } from './harness/plan.js'
import { canProfile, profileRow } from './harness/profile.js'
import { report } from './harness/report.js'
import { profileSize } from './harness/sizeProfile.js'

async function printComparison(browser, rows, jobs, options) {
  const results = await measure(browser, jobs, options)
  console.log(`\n${report(rows, results)}\n`)
  console.log(describeEnvironment(browser.version))
  const oursFailed = results.some(
    ({ contender, fault }) => fault && contender.app === 'ours',
  )
  if (oursFailed) process.exitCode = 1
}

async function printProfiles(browser, rows) {
  for (const row of rows) {
    const profile =
      row.reading === 'size' ? profileSize() : profileRow(browser, row)
    console.log(`\n${await profile}`)
  }
}

async function main() {
  const options = readOptions()
  if (options.help) return console.log(USAGE)

  const rows = selectRows(options).filter(
    (row) => !options.profile || row.reading === 'size' || canProfile(row),
  )
  const jobs = planJobs(rows, options.libs)
  if (jobs.length === 0)
    throw new Error('These options leave nothing to measure')

  const apps = new Set(jobs.map(({ contender }) => contender.app))
  if (options.build && apps.has('ours')) buildLibrary()
  for (const app of apps) await bundleApp(app, { minify: !options.profile })

  const browser = await openBrowser()
  try {
    if (options.profile) await printProfiles(browser, rows)
    else await printComparison(browser, rows, jobs, options)
  } finally {
    await browser.close()
  }
}

await main().catch((error) => {
  console.error(error.message)
  process.exitCode = 1
})
