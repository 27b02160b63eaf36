/** @jest-environment node */
import { CompiledSchema } from '../../lib/core/CompiledSchema'
import { createLookup } from '../../lib/core/createLookup'
import { ENGLISH } from '../../lib/core/locales'
import { createAjvValidator } from '../../lib/core/validation/ajv/AjvValidator'
import { describe as inWords } from '../../lib/core/validation/describe'
import { EXTENSIONS, randomSchemas } from './randomSchemas'

const SCHEMAS = Number(process.env.DIFFERENTIAL_SCHEMAS ?? 100)
const VALUES = 12

/** Ajv by itself: it is not told which branches the walk rules out. */
const AJV = {
  compiler: (keywords, options) => createAjvValidator(keywords, options),
}

/** Sorted, since a form lists errors in the order of its fields. */
const errorsOf = (compiled, value) =>
  compiled
    .check(value, createLookup(compiled, value).lookup)
    .map((issue) => JSON.stringify(inWords(issue, ENGLISH)))
    .sort()

beforeAll(() => jest.spyOn(console, 'warn').mockImplementation())

test.each([
  ['plain schemas', 1, {}],
  ['read-only keys', 2, { ignoreReadOnly: true }],
  ['the app’s keywords and formats', 3, EXTENSIONS],
])('Ajv and the walk give the same errors for %s', (_, seed, options) => {
  const random = randomSchemas(seed, { isExtended: options === EXTENSIONS })
  const differences = []
  let invalid = 0
  for (let count = 0; count < SCHEMAS; count++) {
    const schema = random.schema()
    const [ajv, walk] = [AJV, {}].map(
      (source) => new CompiledSchema(schema, source, options),
    )
    for (const value of Array.from({ length: VALUES }, random.value)) {
      const [expected, found] = [errorsOf(ajv, value), errorsOf(walk, value)]
      const matches = walk.matches(walk.linked.root, value)
      if (expected.length) invalid++
      if (
        `${expected}` !== `${found}` ||
        (!options.ignoreReadOnly && matches === expected.length > 0)
      )
        differences.push(
          JSON.stringify({ schema, value, expected, found, matches }),
        )
    }
  }
  expect(differences.sort((a, b) => a.length - b.length).slice(0, 5)).toEqual(
    [],
  )
  expect(invalid / SCHEMAS / VALUES).toBeGreaterThan(0.2)
  expect(invalid / SCHEMAS / VALUES).toBeLessThan(0.8)
})
