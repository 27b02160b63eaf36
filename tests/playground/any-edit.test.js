/** @jest-environment node */
import fc from 'fast-check'
import { parse, stringify } from 'yaml'
import { parseJson } from '../../src/json/parse'
import { readJson } from '../../src/json/read'
import { loadReader } from '../../src/text/readers'
import { createRewriter } from '../../src/text/rewriter'
import { readYaml } from '../../src/yaml/read'
import { serviceJson, serviceYaml } from './samples'

beforeAll(() => loadReader('yaml'))

const RUNS = { seed: 20_260, numRuns: 250 }
const copy = (value) => JSON.parse(JSON.stringify(value))
const isContainer = (value) => typeof value === 'object' && value !== null

const PIECES = [
  ...'a1 \n\t:-,"\'[]{}&*!|>%@?\\é😀\u0085\u2028',
  ': ',
  'no',
  '<<',
  '---',
  'null',
]
const text = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 4 })
  .map((pieces) => pieces.join(''))
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(text, fc.constantFrom(null, true, 0, -1.5, 1e21, 'a\nb\n')),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(text, tie('value'), { maxKeys: 3 }).map(copy),
  ),
}))
const edit = fc.record({
  kind: fc.constantFrom('set', 'add', 'remove', 'rename', 'move'),
  place: fc.nat(),
  from: fc.nat(),
  to: fc.nat(),
  key: text,
  value,
})
const edits = fc.array(edit, { minLength: 1, maxLength: 5 })

const containers = (node, path = []) =>
  isContainer(node)
    ? [
        path,
        ...Object.entries(node).flatMap(([key, part]) =>
          containers(part, [...path, key]),
        ),
      ]
    : []

/** Gives the edited value, and the path of the entry that the edit replaced or removed. */
function apply(data, { kind, place, from, to, key, value }) {
  const paths = containers(data)
  const path = paths[place % paths.length]
  const holder = { root: copy(data) }
  const keys = ['root', ...path]
  const parent = keys.slice(0, -1).reduce((node, key) => node[key], holder)
  const node = parent[keys.at(-1)]
  const entries = Object.entries(node)
  const i = from % entries.length
  const lost = ['set', 'remove'].includes(kind) &&
    entries[i] && [...path, entries[i][0]]
  const isNew = Array.isArray(node) || !Object.hasOwn(node, key)
  if (kind === 'add' || !entries.length) {
    if (isNew) entries.splice(to % (entries.length + 1), 0, [key, value])
  } else if (kind === 'set') entries[i][1] = value
  else if (kind === 'remove') entries.splice(i, 1)
  else if (kind === 'move')
    entries.splice(to % entries.length, 0, ...entries.splice(i, 1))
  else if (isNew) entries[i][0] = key
  parent[keys.at(-1)] = Array.isArray(node)
    ? entries.map(([, row]) => row)
    : Object.fromEntries(entries)
  return { next: holder.root, lost }
}

/** Each comment of the samples, and the entry that it goes with. */
const OWNERS = {
  'Deployment of the shop': [],
  'shown in the console': ['name'],
  'Where it listens': [],
  public: ['ports'],
  'Steps run in order': [],
  'Fetches the code': ['steps', '0'],
  'Builds it': ['steps', '1'],
  'The end': [],
}
const FORMATS = [
  {
    name: 'YAML',
    read: readYaml,
    parse: (text) => parse(text, { merge: true }),
    print: (data, indent) =>
      stringify(data, {
        indent,
        indentSeq: indent > 2,
        aliasDuplicateObjects: false,
      }),
    sample: serviceYaml,
    owners: {
      ...OWNERS,
      shallow: ['steps', '0', 'depth'],
      'a script': ['steps', '1', 'run'],
      'retries: 2': ['steps', '1'],
      'The zone': ['env'],
      'none yet': ['env', 'EMPTY'],
      '# one': ['env', 'NESTED', '0', '0'],
      '# first': ['env', 'NESTED', '1', '0'],
      'about b': ['env', 'NESTED', '1', '1'],
    },
  },
  {
    name: 'JSON',
    read: readJson,
    parse: (text) => parseJson(text).data,
    print: (data, indent) => JSON.stringify(data, null, indent - 2),
    sample: serviceJson,
    owners: {
      ...OWNERS,
      plain: ['ports', '0'],
      shallow: ['steps', '0'],
      retries: ['steps', '1'],
      '// last': ['steps', '2'],
      'none yet': ['env'],
      nothing: ['1'],
    },
  },
]

describe.each(FORMATS)('$name', ({ read, parse, print, sample, owners }) => {
  function play(start, series) {
    const rewriter = createRewriter(read(start))
    const states = [rewriter.current]
    for (const each of series) {
      const { next } = apply(states.at(-1).data, each)
      states.push(rewriter.rewrite(next))
      expect(parse(states.at(-1).text)).toEqual(next)
    }
    return { rewriter, states }
  }

  test('after any edits the text holds the new value', () => {
    fc.assert(
      fc.property(edits, (series) => void play(sample, series)),
      RUNS,
    )
  })

  test('so does the text of any document', () => {
    const document = fc
      .dictionary(fc.constantFrom('a', 'b', '1'), value)
      .map(copy)
    fc.assert(
      fc.property(
        document,
        fc.constantFrom(2, 4),
        edits,
        (data, indent, series) => {
          const withoutMerges = JSON.parse(
            JSON.stringify(data).replaceAll('<<', '<'),
          )
          play(print(withoutMerges, indent), series)
        },
      ),
      RUNS,
    )
  })

  test('a comment goes only with the entry that it belongs to', () => {
    fc.assert(
      fc.property(edit, (each) => {
        const start = read(sample)
        const { next, lost } = apply(start.data, each)
        const { text } = start.edit(next)
        for (const [comment, owner] of Object.entries(owners))
          if (!lost || lost.some((key, i) => key !== owner[i]))
            expect(text).toContain(comment)
      }),
      RUNS,
    )
  })

  test('undoing edits gives back the text, byte for byte', () => {
    const changes = edits.filter((all) =>
      all.every(({ kind }) => kind !== 'move'),
    )
    fc.assert(
      fc.property(changes, (series) => {
        const { rewriter, states } = play(sample, series)
        for (const { data } of states.toReversed()) rewriter.rewrite(data)
        expect(rewriter.current.text).toBe(sample)
      }),
      { ...RUNS, numRuns: 100 },
    )
  })
})
