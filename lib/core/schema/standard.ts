import { isObject, own } from '../json'
import { cached } from '../memo'
import { reasonOf } from '../reason'
import type { CustomValidate } from '../validation/customValidate'

interface StandardResult {
  issues?: readonly {
    message: string
    path?: readonly (PropertyKey | { key: PropertyKey })[]
  }[]
}

/** A Standard JSON Schema object, as Zod 4 and ArkType make them: see https://standardschema.dev. */
export interface StandardSchema<Value = unknown> {
  readonly '~standard': {
    readonly types?: { readonly input: Value }
    validate?(value: unknown): StandardResult | Promise<StandardResult>
    readonly jsonSchema?: {
      input(options: {
        target: 'draft-2020-12'
        libraryOptions?: Record<string, unknown>
      }): object
    }
  }
}

/** Zod's own JSON Schema output has the mark too, and is read as the JSON Schema that it is. */
export const isStandardSchema = (schema: unknown): schema is StandardSchema =>
  (isObject(schema) || typeof schema === 'function') &&
  '~standard' in schema &&
  isObject(schema['~standard']) &&
  own(schema, '$schema') === undefined

/** Stands where a schema could not be had. It is linked as a fault. */
export class UnreadableSchema {
  constructor(readonly reason: string) {}
}

const converted = new WeakMap<object, object>()

function convert({ '~standard': { jsonSchema } }: StandardSchema): object {
  if (!jsonSchema)
    return new UnreadableSchema('this Standard Schema gives no JSON Schema')
  try {
    // Zod otherwise refuses a whole schema over one part, such as `z.custom()`. Its own check still covers that part.
    return jsonSchema.input({
      target: 'draft-2020-12',
      libraryOptions: { unrepresentable: 'any' },
    })
  } catch (thrown) {
    return new UnreadableSchema(reasonOf(thrown))
  }
}

export const jsonSchemaOf = (schema: unknown): unknown =>
  isStandardSchema(schema)
    ? cached(converted, schema, () => convert(schema))
    : schema

/** A Standard Schema's own checks, such as Zod's `refine`, as a check of the whole value. */
export function ownChecksOf(schema: unknown): CustomValidate | undefined {
  const standard = isStandardSchema(schema) ? schema['~standard'] : undefined
  if (!standard?.validate) return
  return (data, errors) => {
    function report({ issues = [] }: StandardResult): void {
      for (const { path = [], message } of issues)
        Array.from(path, (step) =>
          String(typeof step === 'object' ? step.key : step),
        )
          .reduce((tree, key) => tree[key], errors)
          .addError(message)
    }
    const result = standard.validate!(data)
    return result instanceof Promise ? result.then(report) : report(result)
  }
}

/** Leaves out what a Standard Schema says of a place where its JSON Schema has already found something. */
export function withoutRepeats<Found>(
  own: Found[],
  others: Found[],
  pathOf: (found: Found) => string,
): Found[] {
  if (!own.length) return own
  const said = new Set<string>()
  for (const other of others)
    for (
      let path = pathOf(other);
      !said.has(path);
      path = path.slice(0, Math.max(0, path.lastIndexOf('/')))
    )
      said.add(path)
  return own.filter((one) => !said.has(pathOf(one)))
}
