import { SourceMap } from 'node:module'
import { gzipSync } from 'node:zlib'
import { bundleSources } from './build.js'
import { formatReading, markdownTable } from './format.js'

/** The first part whose pattern matches a source file gets its bytes. */
const PARTS = [
  ['ajv-formats, ajv-errors', /node_modules\/ajv-/],
  ['fast-uri, which Ajv imports', /node_modules\/fast-uri\//],
  ['Ajv', /node_modules\/(ajv|json-schema-traverse|fast-deep-equal)\//],
  ['vue-jss and JSS', /node_modules\/|vue-jss/],
  ['ours: reading schemas', /\/lib\/core\/schema\//],
  ['ours: validation and words', /\/lib\/core\//],
  ['ours: state, edits and errors', /\/lib\/state\//],
  ['ours: the default theme', /\/lib\/themes\//],
  ['ours: fields and layouts', /\/lib\//],
  ['bundler helpers and the app', /^/],
]

function addChunk(texts, { code, map }) {
  const lookup = new SourceMap(JSON.parse(map.toString()))
  code.split('\n').forEach((line, row) => {
    for (let column = 0; column < line.length; column++) {
      const { originalSource: source = '' } = lookup.findEntry(row, column)
      const [part] = PARTS.find(([, pattern]) => pattern.test(source))
      texts.set(part, texts.get(part) + line[column])
    }
  })
}

/** Lists whose bytes a page loads up front. Each part is gzipped alone, so they add up to more than the whole. */
export async function profileSize() {
  const { output } = await bundleSources()
  const chunks = new Set([output.find(({ isEntry }) => isEntry)])
  for (const { imports } of chunks)
    for (const chunk of output)
      if (imports.includes(chunk.fileName) && chunk.name !== 'framework')
        chunks.add(chunk)
  const texts = new Map(PARTS.map(([part]) => [part, '']))
  for (const chunk of chunks) if (chunk.map) addChunk(texts, chunk)
  const size = (bytes) => formatReading('size', bytes.length)
  return markdownTable(
    ['part', 'minified', 'gzipped alone'],
    [...texts].map(([part, text]) => [
      part,
      size(text),
      size(gzipSync(text, { level: 9 })),
    ]),
  )
}
