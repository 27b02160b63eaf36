/** @jest-environment node */
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'

const CORE = join(__dirname, '../../lib/core')

const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)'/g)].map(
    ([, path]) => {
      const target = join(dirname(file), path)
      return existsSync(`${target}.ts`)
        ? `${target}.ts`
        : join(target, 'index.ts')
    },
  )

// ESLint's rule against cycles passes over imports of types.
test('no import in the core goes round in a circle, types included', () => {
  const done = new Set()
  const circles = []
  function visit(file, trail) {
    if (trail.includes(file))
      circles.push([...trail, file].map((one) => relative(CORE, one)))
    else if (!done.has(file)) {
      for (const next of importsOf(file)) visit(next, [...trail, file])
      done.add(file)
    }
  }
  for (const name of readdirSync(CORE, { recursive: true }))
    if (name.endsWith('.ts')) visit(join(CORE, name), [])
  expect(circles).toEqual([])
})
