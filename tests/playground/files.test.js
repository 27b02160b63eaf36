/** @jest-environment node */
import { merge } from '../../src/json/objects'
import { parseJson, summarize } from '../../src/json/parse'
import { MAX_FILE_BYTES, readFile } from '../../src/text/file'
import { looksLikeSchema } from '../../src/work/open-file'

const data = {
  name: 'Zoë 😀',
  url: 'https://example.com/*a*/',
  tags: [1, null],
}
const clean = JSON.stringify(data, null, 2)
const utf16le = (text) => Buffer.from(text, 'utf16le')
const read = (content) => readFile(new File([content], 'a.json'))

test.each([
  ['nothing unusual', clean],
  ['a byte-order mark', `\uFEFF${clean}`],
  ['UTF-16LE', utf16le(`\uFEFF${clean}`)],
  ['UTF-16BE', utf16le(`\uFEFF${clean}`).swap16()],
  ['UTF-16LE without a mark', utf16le(clean)],
  ['UTF-16BE without a mark', utf16le(clean).swap16()],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['CR', clean.replaceAll('\n', '\r')],
])('a file with %s gives the clean text and data', async (_name, content) => {
  const { traits, ...rest } = await read(content)
  expect(rest).toEqual({ text: clean, format: 'json', data, warnings: [] })
})

test('comments and trailing commas change nothing', async () => {
  const text = `// note\n${clean.replace('null', 'null, /* last */').replace(/\n}$/, ',\n}')}`
  expect((await read(text)).data).toEqual(data)
})

test.each([
  ['', 'It is empty.'],
  ['// only a comment', 'It is empty.'],
  ['{\n"a": 1\n"b": 2}', 'Line 3: a comma is missing.'],
  ['{\r\n"a": [1,\r\n', 'Line 3: a value is expected.'],
  ["{\n'a': 1}", 'Line 2: JSON needs straight double quotes (").'],
  ['{"a": NaN}', 'Line 1: “NaN” is not valid JSON.'],
  [
    '{\u00a0"a": 1}',
    'Line 1: the invisible character U+00A0 is not valid JSON.',
  ],
  ['{}\n{}', 'Line 2: more text follows the end of the JSON.'],
  ['["C:\\data"]', 'Line 1: a backslash in a string must be written \\\\.'],
  ['[\n1e999]', 'Line 2: 1e999 is too large to hold.'],
  [
    Buffer.from('{\n"a":\n"Zoë"\n}', 'latin1'),
    'Line 3: the text is not valid UTF-8. Save the file as UTF-8.',
  ],
  [
    Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]),
    'It is UTF-32 or not text. Save it as UTF-8.',
  ],
  ['['.repeat(100_000), 'Line 1: the JSON is nested deeper than 500 levels.'],
])('faulty file %# is refused with its cause', async (content, message) => {
  await expect(read(content)).rejects.toHaveProperty('message', message)
})

test('the limit is 5 MB', async () => {
  expect((await read('1'.padEnd(MAX_FILE_BYTES))).data).toBe(1)
  await expect(read('1'.padEnd(MAX_FILE_BYTES + 1))).rejects.toThrow('5 MB')
})

test('a number that cannot be held exactly is pointed out', () => {
  expect(parseJson('[\n9007199254740993,\n1e-999]').warnings).toEqual([
    'Line 2: 9007199254740993 cannot be held exactly, and becomes 9007199254740992.',
    'Line 3: 1e-999 cannot be held exactly, and becomes 0.',
  ])
  const exact = '[9007199254740991, 1.50, -0.0, 1E3, 0.1, 1e21, 0.0000001, 100]'
  expect(parseJson(exact).warnings).toEqual([])
})

test('a repeated key is pointed out', () => {
  expect(parseJson('{"a": 1,\n"a": 2}')).toEqual({
    data: { a: 2 },
    warnings: ['Line 2: “a” is given twice, and the last one counts.'],
  })
})

test('many warnings are cut short', () => {
  expect(summarize(['A.', 'B.', 'C.', 'D.', 'E.'])).toBe('A. B. C. And 2 more.')
})

test('__proto__ is an ordinary key, read and merged', () => {
  const text = '{"__proto__":{"polluted":true},"constructor":1}'
  const { data } = parseJson(text)
  for (const result of [data, merge({}, data), merge(data, data)]) {
    expect(JSON.stringify(result)).toBe(text)
    expect(result.polluted).toBeUndefined()
  }
})

test.each([
  [{ $schema: 'http://json-schema.org/draft-07/schema#' }, true],
  [{ type: 'object', properties: {} }, true],
  [{ type: 'array', items: {} }, true],
  [{ oneOf: [] }, true],
  [{ $schema: 'https://example.com/config.json', properties: {} }, false],
  [{ type: 'Feature', properties: {} }, false],
  [[1], false],
])('a dropped %j counts as a schema: %s', (content, verdict) => {
  expect(looksLikeSchema(content)).toBe(verdict)
})
