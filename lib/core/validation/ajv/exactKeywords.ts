import { _, type CodeKeywordDefinition, type KeywordCxt } from 'ajv'
import { isContainer, keysOf, own } from '../../json'

function toDecimal(number: number): [digits: bigint, exponent: number] {
  const [mantissa, exponent] = number.toExponential().split('e')
  const [whole, fraction = ''] = mantissa.split('.')
  return [BigInt(whole + fraction), Number(exponent) - fraction.length]
}

/** In decimal, as the numbers are written: in binary, 19.99 is no multiple of 0.01. */
function isMultiple(value: number, step: number): boolean {
  if (!step || !Number.isFinite(value + step)) return false
  const [a, aExponent] = toDecimal(value)
  const [b, bExponent] = toDecimal(step)
  const lowest = Math.min(aExponent, bExponent)
  const scaled = (digits: bigint, exponent: number): bigint =>
    digits * 10n ** BigInt(exponent - lowest)
  return scaled(a, aExponent) % scaled(b, bExponent) === 0n
}

function canonical(value: unknown): string {
  if (!isContainer(value)) return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map(canonical)}]`
  const members = keysOf(value)
    .sort()
    .map((key) => JSON.stringify(key) + canonical(own(value, key)))
  return `{${members}}`
}

/** In one pass, where Ajv compares every pair and throws on items with their own `valueOf`. */
function findDuplicate(items: unknown[]): { i: number; j: number } | undefined {
  const seen = new Map<string, number>()
  for (const [i, item] of items.entries()) {
    const text = canonical(item)
    const j = seen.get(text)
    if (j !== undefined) return { i, j }
    seen.set(text, i)
  }
}

const use = ({ gen }: KeywordCxt, ref: unknown) =>
  gen.scopeValue('func', { ref })

/** Replacements for Ajv's own keywords of these names. */
export const EXACT_KEYWORDS: CodeKeywordDefinition[] = [
  {
    keyword: 'multipleOf',
    type: 'number',
    schemaType: 'number',
    $data: true,
    error: {
      message: '',
      params: ({ schemaCode }) => _`{multipleOf: ${schemaCode}}`,
    },
    code: (cxt) =>
      cxt.fail$data(
        _`!${use(cxt, isMultiple)}(${cxt.data}, ${cxt.schemaCode})`,
      ),
  },
  {
    keyword: 'uniqueItems',
    type: 'array',
    schemaType: 'boolean',
    $data: true,
    error: { message: '', params: ({ params }) => _`${params.pair} || {}` },
    code(cxt) {
      const pair = cxt.gen.const(
        'pair',
        _`${cxt.schemaCode} && ${use(cxt, findDuplicate)}(${cxt.data})`,
      )
      cxt.setParams({ pair })
      cxt.fail(pair)
    },
  },
]
