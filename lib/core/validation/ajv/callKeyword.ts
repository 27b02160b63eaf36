import { _ } from 'ajv'
import type { CodeKeywordDefinition } from 'ajv'
import { CALL, LAST_CALL, type Apply, type Call } from './calls'

/** The Ajv keywords through which one unit calls another. All that fails there travels in the `params` of one error. */
export function callKeywords(
  calls: readonly Call[],
  invoke: Apply<Call>,
): CodeKeywordDefinition[] {
  return [CALL, LAST_CALL].map((keyword) => ({
    keyword,
    post: keyword === LAST_CALL,
    error: {
      message: '',
      params: ({ params }) => _`{failures: ${params.outcome}.failures}`,
    },
    code: (cxt) => {
      const { gen, it, data } = cxt
      const target = calls[cxt.schema as number]
      const call = gen.scopeValue('obj', { ref: target })
      const outcome = gen.const(
        'outcome',
        _`${gen.scopeValue('func', { ref: invoke })}(${call}, ${data}, instancePath + ${it.errorPath}, ${it.parentData}, ${it.parentDataProperty})`,
      )
      cxt.setParams({ outcome })
      cxt.fail(_`${outcome}.failures`)
    },
  }))
}
