import { _, Name } from 'ajv'
import type { CodeKeywordDefinition, SchemaCxt } from 'ajv'
import { CALL, type Apply, type Call } from './calls'

/** The Ajv keyword through which one unit calls another. All that fails there travels in the `params` of one error. */
export function callKeyword(
  calls: readonly Call[],
  invoke: Apply<Call>,
): CodeKeywordDefinition {
  return {
    keyword: CALL,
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
      if (it.opts.unevaluated) {
        // A failed reference still accounts for its keys, or one typo would flag them all.
        const counts =
          target.kind === 'schema' && target.isQuestion
            ? _`!${outcome}.failures`
            : true
        const props = gen.var(
          'props',
          _`${counts} && (${outcome}.props === true || {...${outcome}.props}) || {}`,
        )
        const items = gen.var('items', _`${counts} && ${outcome}.items || 0`)
        cxt.mergeEvaluated({ props, items } as SchemaCxt, Name)
      }
      cxt.setParams({ outcome })
      cxt.fail(_`${outcome}.failures`)
    },
  }
}
