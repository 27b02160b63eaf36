/** @jest-environment node */
import { loadReader } from '../../src/text/readers'
import { createDocument } from '../../src/work/document'
import { serviceJson, serviceYaml } from './samples'

beforeAll(() => loadReader('yaml'))

/** Each change is made in place and then announced, as the form does. */
function edited(format, text, ...changes) {
  const document = createDocument('value', { text, format })
  for (const change of changes) {
    change(document.data)
    document.setData(document.data)
  }
  return document
}

function rename(map, from, to) {
  const entries = Object.entries(map)
  for (const [key] of entries) delete map[key]
  for (const [key, value] of entries) map[key === from ? to : key] = value
}

function moveToEnd(map, key) {
  const value = map[key]
  delete map[key]
  map[key] = value
}

describe('in YAML', () => {
  test.each([
    ['a quoted text', (d) => (d.name = "Zoë's"), "'shop'", "'Zoë''s'"],
    ['an empty value', (d) => (d.debug = true), 'debug:', 'debug: true'],
    [
      'a text that YAML 1.1 reads as false',
      (d) => (d.env.TZ = 'no'),
      'Europe/Zürich',
      '"no"',
    ],
    [
      'a script',
      (d) => (d.steps[1].run += 'ls\n'),
      'make test\n',
      'make test\n      ls\n',
    ],
    [
      'a text that gains lines',
      (d) => (d.steps[0].depth = 'a\nb'),
      '1 # shallow',
      '|- # shallow\n      a\n      b',
    ],
    ['a row in brackets', (d) => d.ports.push(8080), '443]', '443,  8080]'],
    ['a key in braces', (d) => delete d.limits.cpu, 'cpu: "1",', ''],
    [
      'a first row',
      (d) => d.env.EMPTY.push('a'),
      ' []   # none yet',
      '   # none yet\n    - a',
    ],
    [
      'a new map',
      (d) => (d.debug = { a: { b: 1 } }),
      'debug:',
      'debug:\n    a:\n        b: 1',
    ],
    [
      'a new row',
      (d) => d.steps.push({ a: 1, b: 2 }),
      'by hand.\n',
      'by hand.\n- a: 1\n  b: 2\n',
    ],
    ['a renamed key', (d) => rename(d.env, 'TZ', 'ZONE'), 'TZ:', 'ZONE:'],
    [
      'a removed key',
      (d) => delete d.ports,
      'ports: [80,  443]   # public\n',
      '',
    ],
    [
      'the first key of a row',
      (d) => delete d.steps[0].name,
      'name: fetch\n  ',
      '',
    ],
    [
      'a removed row',
      (d) => d.steps.shift(),
      '# Fetches the code\n- name: fetch\n  depth: 1 # shallow\n',
      '',
    ],
  ])('%s changes only its own text', (_name, change, from, to) => {
    expect(edited('yaml', serviceYaml, change).text).toBe(
      serviceYaml.replace(from, to),
    )
  })

  test('moved rows and keys take their comments along, and the header stays', () => {
    const text =
      '# file\nx: 1 # ex\n# why\ny:\n  # A\n  - a # 1\n\n  # B\n  - b # 2\n'
    expect(
      edited(
        'yaml',
        text,
        (d) => d.y.reverse(),
        (d) => moveToEnd(d, 'x'),
      ).text,
    ).toBe(
      '# file\n# why\ny:\n  # B\n  - b # 2\n\n  # A\n  - a # 1\nx: 1 # ex\n',
    )
  })

  test('a field that is cleared and typed again keeps its place, quotes and comment', () => {
    const { text } = edited(
      'yaml',
      serviceYaml,
      (d) => (d.name = 's'),
      (d) => delete d.name,
      (d) => (d.name = 'm'),
      (d) => (d.name = 'mall'),
    )
    expect(text).toBe(serviceYaml.replace("'shop'", "'mall'"))
  })

  test('quotes that only a half-typed text needed go again', () => {
    const { text } = edited(
      'yaml',
      'a: x\n',
      (d) => (d.a = 'no'),
      (d) => (d.a = 'node'),
    )
    expect(text).toBe('a: node\n')
  })

  test('what the form cannot hold exactly stays as written', () => {
    const text = 'id: 12345678901234567890\n200: ok\n'
    const document = edited('yaml', text, (d) => (d[200] = 'fine'))
    expect(document.text).toBe(text.replace('ok', 'fine'))
    expect(document.warnings).toEqual([
      'Line 1: 12345678901234567890 cannot be held exactly, and becomes 12345678901234567000.',
      'Line 2: the key 200 is not text, and the form reads it as “200”.',
    ])
  })

  test('a text of comments alone keeps them', () => {
    const document = edited('yaml', '# mine')
    document.setData({ a: [1] })
    expect(document.text).toBe('# mine\na:\n  - 1\n')
  })
})

describe('with aliases', () => {
  const text =
    'base: &base\n  size: 1 # small\ncopy: *base # same\nmore:\n  <<: *base\n  own: 1\n'
  const grow = (d) => (d.base.size = 2)
  const choose = (document, label) =>
    document.choose(
      document.refusal.choices.find((each) => each.label === label).result,
    )

  test.each([
    ['beside them leaves them', (d) => (d.more.own = 2), 'own: 1', 'own: 2'],
    [
      'at an alias makes a copy',
      (d) => (d.copy.size = 2),
      '*base # same',
      '# same\n  size: 2',
    ],
    [
      'of a merged key overrides it',
      (d) => (d.more.size = 2),
      '  own',
      '  size: 2\n  own',
    ],
    [
      'that removes a merged key ends the merge',
      (d) => delete d.more.size,
      '  <<: *base\n',
      '',
    ],
  ])('an edit %s', (_name, change, from, to) => {
    expect(edited('yaml', text, change).text).toBe(text.replace(from, to))
  })

  test('an edit that would change other places waits, through a reload too', () => {
    const document = createDocument('value', edited('yaml', text, grow).save())
    expect(document).toMatchObject({
      text,
      data: { base: { size: 2 }, copy: { size: 1 } },
    })
    expect(document.refusal.reason).toBe(
      'Line 1: the edit would also change line 3, which repeats this value as *base.',
    )
    document.discardEdit()
    expect(document).toMatchObject({
      text,
      data: { base: { size: 1 } },
      refusal: undefined,
    })
  })

  test('putting the value back ends the wait, wherever the form puts its key', () => {
    const document = edited(
      'yaml',
      text,
      (d) => delete d.base,
      (d) => (d.base = { size: 1 }),
    )
    expect(document).toMatchObject({ text, refusal: undefined })
  })

  test('it can go to every place', () => {
    const document = edited('yaml', text, grow)
    choose(document, 'Change every place')
    expect(document.text).toBe(text.replace('size: 1', 'size: 2'))
    expect(document.data.more.size).toBe(2)
  })

  test('it can go to one place', () => {
    const document = edited('yaml', text, grow)
    choose(document, 'Change only this place')
    expect(document.text).toBe(
      'base: &base\n  size: 2 # small\ncopy: # same\n  size: 1\nmore:\n  size: 1\n  own: 1\n',
    )
  })

  test.each([
    ['removing an anchor', (d) => d.shift(), '- [1]\n'],
    [
      'moving an alias above its anchor',
      (d) => d.push(d.shift()),
      '- [1]\n- &a 1\n',
    ],
  ])('%s asks first', (_name, change, result) => {
    const document = edited('yaml', '- &a 1\n- [*a]\n', change)
    expect(document.refusal.reason).toContain(
      '*a on line 2 with no &a above it',
    )
    choose(document, 'Replace aliases with copies')
    expect(document.text).toBe(result)
  })
})

describe('in JSON', () => {
  test.each([
    ['a text', (d) => (d.name = 'mall'), '"sh\\u006fp"', '"mall"'],
    ['a renamed key', (d) => rename(d, 'ports', 'doors'), '"ports"', '"doors"'],
    ['a row on one line', (d) => d.ports.shift(), '80 /* plain */,  ', ''],
    [
      'a key before a trailing comma',
      (d) => (d.steps[1].a = [1]),
      '"build",',
      '"build",\n\t\t\t"a": [\n\t\t\t\t1\n\t\t\t],',
    ],
    ['a first row', (d) => d[1].push(1), '// nothing', '// nothing\n\t\t1'],
    ['a removed key', (d) => delete d.replicas, '\t"replicas": 3.0,\n', ''],
  ])('%s changes only its own text', (_name, change, from, to) => {
    expect(edited('json', serviceJson, change).text).toBe(
      serviceJson.replace(from, to),
    )
  })

  test('commas go before comments when rows move', () => {
    const text = '[\n  // A\n  "a", // 1\n  "b" // 2\n]'
    expect(edited('json', text, (d) => d.reverse()).text).toBe(
      '[\n  "b", // 2\n  // A\n  "a" // 1\n]',
    )
  })

  test('a key given twice is edited where it counts, and removed in both places', () => {
    const text = '{"a": [1], "a": 2, "b": 9007199254740993}'
    expect(edited('json', text, (d) => (d.a = 3)).text).toBe(
      text.replace('2,', '3,'),
    )
    expect(edited('json', text, (d) => delete d.a).text).toBe(
      '{"b": 9007199254740993}',
    )
  })
})

test('an edit that cannot be spliced in waits, and offers a fresh text', () => {
  // The blank line would become part of the text above it.
  const text = '- |+\n  a\n- b\n\n- c # last\n'
  const document = edited('yaml', text, (d) => d.splice(1, 1))
  expect(document.text).toBe(text)
  expect(document.refusal.choices[0].label).toBe('Rewrite without comments')
  document.choose(document.refusal.choices[0].result)
  expect(document.text).toBe('- |\n  a\n- c\n')
})
