import { readFileSync } from 'node:fs'
import os from 'node:os'
import { join } from 'node:path'
import { BENCH } from './paths.js'

const PACKAGES = [
  'vue',
  'vuetify',
  'react',
  '@rjsf/core',
  '@jsonforms/vue-vanilla',
]

function withVersion(name) {
  const manifest = join(BENCH, 'node_modules', name, 'package.json')
  return `${name} ${JSON.parse(readFileSync(manifest, 'utf8')).version}`
}

export function describeEnvironment(chromiumVersion) {
  const memory = Math.min(
    os.totalmem(),
    process.constrainedMemory() || Infinity,
  )
  return [
    `Hardware: ${os.cpus()[0].model}, ${os.availableParallelism()} cores, ${Math.round(memory / 2 ** 30)} GiB, ${os.type()} ${os.arch()}.`,
    `Software: headless Chromium ${chromiumVersion}, ${PACKAGES.map(withVersion).join(', ')}.`,
  ].join('\n')
}
