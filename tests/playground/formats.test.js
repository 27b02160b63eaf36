/** @jest-environment node */
import { deflateSync } from 'node:zlib'
import { loadReader } from '../../src/text/readers'
import { createDocument } from '../../src/work/document'
import { decodeDraft, encodeDraft } from '../../src/work/draft'
import { decodeLink, encodeLink } from '../../src/work/link'
import { storedDraft, storedDraft2, storedLink, storedLink2 } from './samples'

const linkOf = (text) => `#share=1.${deflateSync(text).toString('base64url')}`

describe('a link', () => {
  test('of version 1 opens', async () => {
    const work = await decodeLink(storedLink)
    expect(work).toMatchObject({ demo: 'profile', locale: 'de' })
    expect(JSON.parse(work.value.text)).toEqual({ city: 'Köln' })
    expect(JSON.parse(work.schema.text).required).toEqual(['city', 'guests'])
    expect(work.uiSchema.text).toContain('Wohin?')
  })

  test('carries any text, in characters that are safe in an address', async () => {
    const work = {
      ...(await decodeLink(storedLink)),
      value: { text: '"表 😀 #&%', lastGood: '1' },
    }
    const link = await encodeLink(work)
    expect(link).toMatch(/^#share=2\.[\w-]+$/)
    expect(await decodeLink(link)).toEqual(work)
  })

  test('carries its theme in version 2, where the stored links have none', async () => {
    const stored = await decodeLink(storedLink2)
    expect(stored).not.toHaveProperty('theme')
    const work = { ...stored, theme: 'vuetify' }
    const link = await encodeLink(work)
    expect(link).toMatch(/^#share=2\./)
    expect(await decodeLink(link)).toEqual(work)
  })

  test.each([
    ['is empty', '#share='],
    ['has no data', '#share=1'],
    ['is cut short', storedLink.slice(0, -12)],
    [
      'has a changed letter',
      storedLink.replace(/(?<=^.{60})./, (c) => (c === 'A' ? 'B' : 'A')),
    ],
    ['is not base64', '#share=1.%%%'],
    ['holds no JSON', linkOf('hello')],
    ['lacks a document', linkOf('{"schema":{"text":"{}"}}')],
  ])('that %s is damaged', async (_name, link) => {
    await expect(decodeLink(link)).rejects.toThrow('damaged')
  })

  test('of a newer version says so', async () => {
    await expect(decodeLink('#share=3.abc')).rejects.toThrow('newer version')
  })

  test('over 5 MB is neither made nor opened', async () => {
    const work = { value: { text: ' '.repeat(6_000_000) } }
    await expect(encodeLink(work)).rejects.toThrow('5 MB')
    await expect(decodeLink(linkOf(JSON.stringify(work)))).rejects.toThrow(
      '5 MB',
    )
  })
})

describe('a draft', () => {
  test('of version 1 opens, and is written with only its version changed', () => {
    const work = decodeDraft(storedDraft)
    expect(JSON.parse(work.value.text)).toEqual({ city: 'Zürich', guests: 3 })
    expect(work.uiSchema.lastGood).toBe('{ "cols": 2 }')
    expect(JSON.parse(encodeDraft(work))).toEqual({
      ...JSON.parse(storedDraft),
      version: 2,
    })
  })

  test.each([
    ['{"version":1,"wo', 'damaged'],
    ['null', 'damaged'],
    ['{"work":{}}', 'damaged'],
    ['{"version":1,"work":{"value":{"text":7}}}', 'damaged'],
    ['{"version":2,"work":{"value":{"text":"","format":"toml"}}}', 'damaged'],
    ['{"version":2,"work":{"value":{"text":"","file":{}}}}', 'damaged'],
    ['{"version":2,"work":{"mode":"other"}}', 'damaged'],
    ['{"version":2,"work":{"theme":7}}', 'damaged'],
    ['{"version":3}', 'newer version'],
  ])('%s is refused: %s', (text, message) => {
    expect(() => decodeDraft(text)).toThrow(message)
  })
})

test.each([
  ['link', 1, () => decodeLink(storedLink)],
  ['draft', 1, () => decodeDraft(storedDraft)],
  ['link', 2, () => decodeLink(storedLink2)],
  ['draft', 2, () => decodeDraft(storedDraft2)],
])(
  'the documents of a %s of version %i are saved again whole',
  async (_kind, _version, decode) => {
    await loadReader('yaml')
    const work = await decode()
    for (const name of ['schema', 'uiSchema', 'value']) {
      const document = createDocument(name, work[name])
      expect(document.data).toBeInstanceOf(Object)
      expect(document.save()).toEqual(work[name])
    }
  },
)
