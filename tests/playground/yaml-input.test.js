/** @jest-environment node */
import { readFile, toFile } from '../../src/text/file'
import { createDocument } from '../../src/work/document'
import { serviceYaml } from './samples'

const read = (content, name = 'a.yaml') => readFile(new File([content], name))

async function opened(content, name) {
  const { text, format, traits } = await read(content, name)
  return createDocument('value', { text, format, file: traits })
}

test('pasted YAML is read once its reader has loaded', async () => {
  const document = createDocument('value', { text: '1' })
  document.setText('a: 1')
  document.setData({ filled: true })
  await read('a: 1')
  expect(document).toMatchObject({ text: 'a: 1', data: { a: 1 } })
})

const bomb = Array.from(
  { length: 9 },
  (_, i) => `a${i}: &a${i} [${Array(10).fill(i ? `*a${i - 1}` : 1)}]`,
).join('\n')

test.each([
  ['# nothing', 'It is empty.'],
  ['a: 1\n---\nb: 2', 'Line 2: a second document starts here'],
  ['a: 1\nb: !Ref c', 'Line 2: the form cannot carry the tag !Ref.'],
  ['a:\n- !!binary aGk=', 'Line 2: the form cannot carry the tag !!binary.'],
  ['a: 1\n[b]: 2', 'Line 2: a key must be text.'],
  ['a: 1\nb: {{ c }}', 'Line 2: a key must be text.'],
  ['a: 1\n? b\n: 2', 'Line 2: the form cannot carry a key that starts with'],
  ['1: a\n"1": b', 'Line 2: “1” is given twice.'],
  ['a: 1\nb: .inf', 'Line 2: the form cannot hold the number .inf.'],
  ['%YAML 1.1\n---\na: 2020-01-01', 'Line 3: 2020-01-01 is a date'],
  ['a: 1\nb: *.js', 'Line 2: *.js has no &.js above it.'],
  ['a: &a\n  b: *a', 'Line 2: *a stands inside the value that it names.'],
  ['a: 1\n<<: 2', 'Line 2: << must be given a map'],
  ['a:\n\tb: 1', 'Line 2: YAML must be indented with spaces'],
  ['a: 1\nb: c: d', 'Line 2: a key stands inside a value.'],
  ['a: 1\nb:2', 'Line 2: a colon and a space must follow the key.'],
  [bomb, 'Line 6: the aliases repeat more than 200,000 values.'],
  ['['.repeat(5000) + ']'.repeat(5000), 'Line 1: the YAML is nested'],
])('faulty YAML %# is refused with its line', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message)
})

test('__proto__ is an ordinary key, merged too', async () => {
  const { data } = await read('a: &a\n  __proto__: { x: 1 }\nb:\n  <<: *a')
  expect(JSON.stringify(data.b)).toBe('{"__proto__":{"x":1}}')
})

test.each([
  ['shop.yml', serviceYaml],
  ['.shoprc', serviceYaml.replaceAll('\n', '\r\n')],
  ['shop.yaml', `\uFEFF${serviceYaml.trimEnd()}`],
])('%s downloads as it came, but for the edit', async (name, text) => {
  const document = await opened(text, name)
  document.setData({ ...document.data, replicas: 4 })
  expect(toFile(document)).toEqual({ name, text: text.replace('0x3', '4') })
})

test.each(['a:\n\u00a0\u00a0b: 1', 'a: 1\nb: \u00a0c'])(
  'the no-break space in %j is pointed out',
  async (text) => {
    expect((await read(text)).warnings).toEqual([
      expect.stringContaining('Line 2: a no-break'),
    ])
  },
)

test('mixed line ends are pointed out', async () => {
  expect((await read('a: 1\r\nb: 2\nc: 3\r\n')).warnings).toEqual([
    'Line 2: the line ends are mixed, and all become CRLF.',
  ])
})

test('the extension follows text pasted in the other format', async () => {
  const document = await opened('a: 1', 'shop.prod.yml')
  document.setText('{ "a": 1 }')
  expect(toFile(document).name).toBe('shop.prod.json')
})

test.each([
  ['```json\n{"a": 1}\n```', 'json', '{"a": 1}\n'],
  ['\n```\na: 1\n```\n\n', 'yaml', 'a: 1\n'],
  ['  ~~~yml title="x"\n  {a: 1}\n  ~~~', 'yaml', '{a: 1}\n'],
  ['````yaml\na: 1\n# ```\n````', 'yaml', 'a: 1\n# ```\n'],
  ['---\na: 1', 'yaml', '---\na: 1'],
  ['// b: 2\n{"a": 1}', 'json', '// b: 2\n{"a": 1}'],
])('pasted %j is %s', async (pasted, format, text) => {
  const document = await opened('b: 2')
  document.setText(pasted)
  expect(document).toMatchObject({ format, text, data: { a: 1 } })
})

test.each(['{ a: 1 }', 'tru'])(
  'the slip %j in JSON is not taken for YAML',
  (text) => {
    const document = createDocument('value', { text: '1' })
    document.setText(text)
    expect(document.problem).toContain('is not valid JSON')
  },
)
