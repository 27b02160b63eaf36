import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createWorkload } from '../page/workloads.js'
import { ROOT } from './paths.js'
import { median } from './statistics.js'

const CALLS = 20_000
const ROUNDS = 9
/** Many records, so that no validator can answer from its memory of the last one. */
const RECORDS = 100

function compileWithAjv(schema) {
  const require = createRequire(join(ROOT, 'package.json'))
  const [Ajv, addFormats] = ['ajv', 'ajv-formats'].map((name) => require(name))
  return addFormats(new Ajv({ allErrors: true })).compile(schema)
}

async function timeCalls(check, records) {
  const before = process.cpuUsage()
  for (let call = 0; call < CALLS; call++) {
    const answer = check(records[call % RECORDS])
    if (!(answer instanceof Promise ? (await answer).valid : answer))
      throw new Error('A valid record was refused')
  }
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1000 / CALLS
}

/** The CPU time of one call on a valid record in Node, in ms: `createValidator`'s and a compiled Ajv's. */
export async function measurePerCall(workload) {
  const core = await import(pathToFileURL(join(ROOT, 'dist', 'core.mjs')))
  const { schema, data } = createWorkload(workload)
  const records = Array.from({ length: RECORDS }, (_, index) =>
    JSON.parse(JSON.stringify({ ...data, name: `Ada ${index}` })),
  )
  const checks = [core.createValidator(schema), compileWithAjv(schema)]
  const times = checks.map(() => [])
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, check] of checks.entries())
      times[index].push(await timeCalls(check, records))
  const [ours, ajv] = times.map(median)
  return { ours, ajv }
}
