/** @jest-environment node */
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'

const lib = join(__dirname, '../lib')
const files = readdirSync(lib, { recursive: true })
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => join(lib, file))

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) =>
      ['.ts', '.tsx', '/index.ts']
        .map((end) => join(dirname(file), fileName + end))
        .find(existsSync),
    )

// ESLint's rule against cycles leaves type imports out.
test('no modules import each other in a circle, types included', () => {
  const done = new Set()
  const circles = []
  function visit(file, above) {
    if (above.includes(file))
      circles.push(
        above.slice(above.indexOf(file)).map((one) => relative(lib, one)),
      )
    else if (!done.has(file)) {
      for (const next of importsOf(file)) visit(next, [...above, file])
      done.add(file)
    }
  }
  for (const file of files) visit(file, [])
  expect(done.size).toBeGreaterThan(100)
  expect(circles).toEqual([])
})
