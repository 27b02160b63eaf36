import { _, type CodeKeywordDefinition, type KeywordCxt } from 'ajv'
import { isMultiple } from '../keywords/multipleOf'

export type FindDuplicate = (items: unknown[]) => unknown

const use = ({ gen }: KeywordCxt, ref: unknown) =>
  gen.scopeValue('func', { ref })

/** Replacements for Ajv's own keywords of these names. */
export const exactKeywords = (
  findDuplicate: FindDuplicate,
): CodeKeywordDefinition[] => [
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
