import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { CONTENDERS } from './contenders.js'
import { readDocuments } from './documents.js'
import { ROWS } from './plan.js'

const DEFAULT_SAMPLES = 9
const unique = (items, key) => [...new Set(items.map((item) => item[key]))]
const CHOICES = {
  only: unique(ROWS, 'workload'),
  figure: unique(ROWS, 'name'),
  libs: unique(CONTENDERS, 'app'),
}

export const USAGE = `npm run bench -- [options]

  --only a,b     ${CHOICES.only.join(', ')}
  --figure a,b   ${CHOICES.figure.join(', ')}
  --libs a,b     ${CHOICES.libs.join(', ')}
  --documents d  a folder of real schemas, NAME/schema.json, each with documents in NAME/valid/
  --match regex  only the schemas so named
  --against d    also measure the build in another checkout of the library
  --samples n    exactly n samples of each; by default up to ${DEFAULT_SAMPLES}, and fewer of what is slow
  --no-build     use the library's dist/ as it is
  --profile      show where our time or bytes go, for each chosen figure and workload`

function choose(option, given) {
  const choices = CHOICES[option]
  const chosen = given?.split(',') ?? choices
  const unknown = chosen.find((name) => !choices.includes(name))
  if (unknown !== undefined)
    throw new Error(
      `--${option} has no "${unknown}": use ${choices.join(', ')}`,
    )
  return chosen
}

/** `npm run` starts in the benchmark's folder, wherever it was typed. */
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? '.', path)

function chooseDocuments({ documents, match = '' }) {
  const chosen = readDocuments(fromCaller(documents)).filter(({ name }) =>
    new RegExp(match).test(name),
  )
  if (chosen.length === 0) throw new Error(`No schema's name matches ${match}`)
  return chosen
}

export function readOptions() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }]
  const { values } = parseArgs({
    options: {
      only: text,
      figure: text,
      libs: text,
      documents: text,
      match: text,
      against: text,
      samples: text,
      'no-build': flag,
      profile: flag,
      help: flag,
    },
  })
  const samples = Number(values.samples ?? DEFAULT_SAMPLES)
  if (!Number.isInteger(samples) || samples < 1)
    throw new Error('--samples takes a whole number, 1 or more')
  return {
    only: choose('only', values.only),
    figure: choose('figure', values.figure),
    libs: values.profile ? ['ours'] : choose('libs', values.libs),
    documents: values.documents && chooseDocuments(values),
    against: values.against && fromCaller(values.against),
    samples,
    budgeted: values.samples === undefined,
    build: !values['no-build'],
    profile: values.profile,
    help: values.help,
  }
}
