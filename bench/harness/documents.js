import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Each `NAME/schema.json` in a folder, with the first file of `NAME/valid/`, as texts. */
export function readDocuments(folder) {
  const documents = readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const [schema, valid] = ['schema.json', 'valid'].map((part) =>
        join(folder, name, part),
      )
      if (!existsSync(schema) || !existsSync(valid)) return []
      const file = readdirSync(valid)
        .sort()
        .find((one) => one.endsWith('.json'))
      if (!file) return []
      return {
        name,
        schema: readFileSync(schema, 'utf8'),
        data: readFileSync(join(valid, file), 'utf8'),
      }
    })
  if (documents.length === 0)
    throw new Error(
      `${folder} has no NAME/schema.json with a document in NAME/valid/`,
    )
  return documents
}

export const largestOf = (documents) =>
  documents.reduce((a, b) => (b.schema.length > a.schema.length ? b : a))
