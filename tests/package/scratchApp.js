import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

export const ROOT = join(__dirname, '../..')

/** Runs a command and gives its output. A failure throws with that output. */
function run(cwd, command, args) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    shell: command === 'npm',
  })
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`)
  return { stdout, stderr }
}

function borrowPackages(folder, without) {
  const source = join(ROOT, 'node_modules')
  fs.mkdirSync(folder)
  for (const name of fs.readdirSync(source))
    if (!name.startsWith('.') && !without.includes(name))
      fs.symlinkSync(join(source, name), join(folder, name), 'junction')
}

/** An app outside the checkout that has the packed library. It borrows the other packages, so it needs no network. */
export function createScratchApp({ without = [] } = {}) {
  const outer = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'schema-form-')))
  const folder = join(outer, 'app')
  const installed = join(folder, 'node_modules/vue3-json-schema-form')
  borrowPackages(join(outer, 'node_modules'), without)
  fs.mkdirSync(installed, { recursive: true })
  run(ROOT, 'npm', [
    'pack',
    '--ignore-scripts',
    '--pack-destination',
    `"${outer}"`,
  ])
  const tarball = fs.readdirSync(outer).find((name) => name.endsWith('.tgz'))
  run(installed, 'tar', ['xzf', join(outer, tarball), '--strip-components=1'])

  const app = {
    write(name, content) {
      fs.mkdirSync(dirname(join(folder, name)), { recursive: true })
      fs.writeFileSync(
        join(folder, name),
        typeof content === 'string' ? content : JSON.stringify(content),
      )
    },
    copy: (from, name) =>
      fs.cpSync(from, join(folder, name), { recursive: true }),
    read: (name) => fs.readFileSync(join(folder, name), 'utf8'),
    path: (name) => join(folder, name),
    list: (name) =>
      fs.readdirSync(join(folder, name)).map((file) => join(name, file)),
    node: (...args) => run(folder, process.execPath, args),
    tool: (script, ...args) =>
      app.node(join(ROOT, 'node_modules', script), ...args),
    remove: () => fs.rmSync(outer, { recursive: true }),
  }
  app.write('package.json', { type: 'module' })
  return app
}

/** Gives what vue-tsc prints for the files in `include`, or throws it. */
export function typeCheck(app, include, options) {
  const compilerOptions = {
    strict: true,
    allowJs: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    jsx: 'preserve',
    jsxImportSource: 'vue',
    types: [],
    module: 'esnext',
    moduleResolution: 'bundler',
    ...options,
  }
  // Without these, a template may name any component or prop.
  const vueCompilerOptions = {
    checkUnknownComponents: true,
    checkUnknownProps: true,
  }
  app.write('tsconfig.json', { compilerOptions, vueCompilerOptions, include })
  return app.tool('vue-tsc/bin/vue-tsc.js').stdout
}
