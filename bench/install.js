import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { BENCH, ROOT } from './harness/paths.js'

// npm's output goes to stderr, so that stdout holds the report alone.
const run = (command, cwd) => execSync(command, { cwd, stdio: [0, 2, 2] })

if (!existsSync(`${ROOT}/node_modules`)) run('npm ci --ignore-scripts', ROOT)
run('npm install --no-audit --no-fund --loglevel=error', BENCH)
