import { openBrowser } from './harness/browser.js'
import { buildLibrary, bundleApp } from './harness/build.js'
import { describeEnvironment } from './harness/environment.js'
import { measure } from './harness/measure.js'
import { readOptions, USAGE } from './harness/options.js'
import { measurePerCall } from './harness/perCall.js'
import { planJobs, selectRows } from './harness/plan.js'
import { canProfile, profileRow } from './harness/profile.js'
import { report, serverTable } from './harness/report.js'
import { profileSize } from './harness/sizeProfile.js'

async function printComparison(browser, rows, jobs, options) {
  const results = await measure(browser, jobs, options)
  console.log(`\n${report(rows, results, options)}\n`)
  const oursFailed = results.some(
    ({ contender, fault }) =>
      fault && contender.app === 'ours' && !contender.isTwin,
  )
  if (oursFailed) process.exitCode = 1
  for (const row of rows.filter(({ table }) => table === 'server'))
    console.log(`${serverTable(row, await measurePerCall(row.workload))}\n`)
  console.log(describeEnvironment(browser.version))
}

async function printProfiles(browser, rows, { documents }) {
  for (const row of rows) {
    const profile =
      row.reading === 'size'
        ? profileSize()
        : profileRow(browser, row, documents)
    console.log(`\n${await profile}`)
  }
}

async function main() {
  const options = readOptions()
  if (options.help) return console.log(USAGE)

  const rows = selectRows(options).filter(
    (row) =>
      !options.profile ||
      (row.reading === 'size' ? row.subject === 'ours' : canProfile(row)),
  )
  const jobs = planJobs(rows, options)
  if (jobs.length === 0 && !rows.some(({ table }) => table === 'server'))
    throw new Error('These options leave nothing to measure')

  if (options.build && options.libs.includes('ours')) buildLibrary()
  const bundles = new Map(
    jobs.map(({ contender }) => [contender.bundle, contender]),
  )
  for (const contender of bundles.values())
    await bundleApp(contender, {
      minify: !options.profile,
      checkout: contender.isTwin ? options.against : undefined,
    })

  const browser = await openBrowser()
  try {
    if (options.profile) await printProfiles(browser, rows, options)
    else await printComparison(browser, rows, jobs, options)
  } finally {
    await browser.close()
  }
}

await main().catch((error) => {
  console.error(error.message)
  process.exitCode = 1
})
