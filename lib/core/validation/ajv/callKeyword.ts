import { _, Name } from 'ajv'
import type { CodeKeywordDefinition, ErrorObject, SchemaCxt } from 'ajv'
import { CALL, type Call } from './toAjvSchema'

/** The result of one unit, with the keys and items that it evaluated. */
export interface Outcome {
  errors: ErrorObject[] | null
  props?: unknown
  items?: number
}

type Invoke = (
  call: Call,
  data: unknown,
  path: string,
  parent: unknown,
  key: string,
) => Outcome

/** The Ajv keyword through which one unit calls another. A failure is one error that holds the others. */
export function callKeyword(
  calls: readonly Call[],
  invoke: Invoke,
): CodeKeywordDefinition {
  return {
    keyword: CALL,
    error: {
      message: '',
      params: ({ params }) =>
        _`{call: ${params.call}, errors: ${params.outcome}.errors}`,
    },
    code: (cxt) => {
      const { gen, it, data } = cxt
      const target = calls[cxt.schema as number]
      const call = gen.scopeValue('obj', { ref: target })
      const outcome = gen.const(
        'outcome',
        _`${gen.scopeValue('func', { ref: invoke })}(${call}, ${data}, instancePath + ${it.errorPath}, ${it.parentData}, ${it.parentDataProperty})`,
      )
      if (it.opts.unevaluated) {
        // A failed reference still accounts for its keys, or one typo would flag them all.
        const counts =
          target.branch || target.silent ? _`!${outcome}.errors` : true
        const props = gen.var(
          'props',
          _`${counts} && (${outcome}.props === true || {...${outcome}.props}) || {}`,
        )
        const items = gen.var('items', _`${counts} && ${outcome}.items || 0`)
        cxt.mergeEvaluated({ props, items } as SchemaCxt, Name)
      }
      cxt.setParams({ call, outcome })
      cxt.fail(_`${outcome}.errors`)
    },
  }
}
