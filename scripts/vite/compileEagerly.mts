import { parseAst, type Plugin } from 'vite'

type Insertion = [at: number, text: string]

function bracketsFor(code: string): Insertion[] {
  return parseAst(code).body.flatMap((statement): Insertion[] => {
    if (statement.type === 'FunctionDeclaration')
      return [
        [statement.start, `const ${statement.id!.name} = (`],
        [statement.end, ');'],
      ]
    if (statement.type !== 'VariableDeclaration') return []
    return statement.declarations.flatMap(({ init }): Insertion[] =>
      init?.type === 'ArrowFunctionExpression'
        ? [
            [init.start, '('],
            [init.end, ')'],
          ]
        : [],
    )
  })
}

/**
 * A browser compiles a function in brackets with its file, off the main thread, and any other
 * at its first call, during the first paint. Declarations become constants, so a module that
 * uses one above its place while it loads will throw, which the package's tests would show.
 */
export const compileEagerly = (): Plugin => ({
  name: 'compile-eagerly',
  renderChunk(code, _, { format }) {
    if (format !== 'es') return
    const insertions = bracketsFor(code)
    const pieces = insertions.map(
      ([at, text], index) => text + code.slice(at, insertions[index + 1]?.[0]),
    )
    return code.slice(0, insertions[0]?.[0]) + pieces.join('')
  },
})
