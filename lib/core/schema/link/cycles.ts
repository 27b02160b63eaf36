import type { Schema } from '../types'

const alwaysApplied = (schema: Schema): Schema[] => [
  ...(schema.refs ?? []),
  ...(schema.allOf ?? []),
]

/** Cuts references that lead back to themselves without entering the value, and returns where. */
export function cutCycles(schemas: Iterable<Schema>): Schema[] {
  const cut: Schema[] = []
  const state = new Map<Schema, 'open' | 'done'>()
  for (const start of schemas) {
    if (state.has(start)) continue
    const stack: [Schema, Schema[]][] = []
    const open = (schema: Schema): void => {
      state.set(schema, 'open')
      stack.push([schema, alwaysApplied(schema)])
    }
    open(start)
    while (stack.length) {
      const [schema, waiting] = stack.at(-1)!
      const next = waiting.pop()
      if (!next) state.set(stack.pop()![0], 'done')
      else if (!state.has(next)) open(next)
      else if (state.get(next) === 'open') {
        schema.refs = schema.refs?.filter((other) => other !== next)
        schema.allOf = schema.allOf?.filter((other) => other !== next)
        cut.push(schema)
      }
    }
  }
  return cut
}
