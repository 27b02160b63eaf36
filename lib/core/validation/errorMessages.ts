import { isObject, own, type JsonObject } from '../json'
import { cached } from '../memo'
import { followPointer, joinPointer, parsePointer } from '../pointer'
import type { Schema } from '../schema/types'
import type { SchemaFailure } from './failures'
import { keyNamedBy, type Issue } from './issues'
import { fillTemplates } from './templates'

// The `errorMessage` keyword, in the syntax of ajv-errors.

/** One `errorMessage`, and the value that it speaks of. */
export interface MessageScope {
  path: string
  /** By keyword. A text for the whole value is under `_`. */
  texts: JsonObject
  /** It was written as an object, and so reaches into references. */
  isByKeyword: boolean
  /** The schema that holds it, with its references and `allOf`. */
  parts: Set<Schema>
  /** The next one further out that speaks of the same value. */
  outer?: MessageScope
}

const asText = (text: unknown): string | undefined =>
  typeof text === 'string' ? text : undefined

const isFault = ({ keyword }: Issue): boolean => keyword === 'schemaFault'

const uses = ({ raw, checks }: Schema, keyword: string): boolean =>
  keyword in checks || Object.hasOwn(raw, keyword)

/** Unlike `partsOf`, these are the schemas that are checked, whatever is drawn in their place. */
function checkedParts(schema: Schema): Set<Schema> {
  const parts = new Set([schema])
  for (const { refs = [], allOf = [] } of parts)
    for (const part of [...refs, ...allOf]) parts.add(part)
  return parts
}

/** The scope that a schema opens, if it has an `errorMessage`. */
export function openScope(
  { schema, path }: Pick<SchemaFailure, 'schema' | 'path'>,
  around?: MessageScope,
): MessageScope | undefined {
  const { errorMessage } = schema.checks
  if (errorMessage === undefined) return
  const outer = around?.path === path ? around : undefined
  // What is written beside a `$ref` wins over what its target says.
  const inherited = outer?.isByKeyword && outer.parts.has(schema) && outer.texts
  const isByKeyword = isObject(errorMessage)
  return {
    path,
    texts: {
      ...(isByKeyword ? errorMessage : { _: errorMessage }),
      ...inherited,
    },
    isByKeyword: isByKeyword || !!inherited,
    parts: checkedParts(schema),
    outer,
  }
}

/** The text for the whole of a value, from a schema or from one that it refers to. */
export const generalText = (schema: Schema): string | undefined =>
  [...checkedParts(schema)]
    .map(({ checks: { errorMessage } }) =>
      asText(own(errorMessage, '_') ?? errorMessage),
    )
    .find((text) => text !== undefined)

/** The text that is written for one keyword of `schema`. */
export function keywordText(
  innermost: MessageScope | undefined,
  { schema, path }: Pick<SchemaFailure, 'schema' | 'path'>,
  keyword: string,
  params: JsonObject = {},
): string | undefined {
  for (let scope = innermost; scope?.path === path; scope = scope.outer) {
    const entry = own(scope.texts, keyword)
    const key = params.property ?? params.missingProperty
    const text = asText(isObject(entry) ? own(entry, `${key}`) : entry)
    // "At least 3", written beside `minLength: 3`, must not speak for a `then` that wants 10.
    if (
      text !== undefined &&
      (key !== undefined ||
        scope.parts.has(schema) ||
        ![...scope.parts].some((part) => uses(part, keyword)))
    )
      return text
  }
}

/** Gives issues the texts that the schema has for them. The nearest text wins. */
export class MessageWriter {
  /** For each issue that has such a text, the path of the value whose schema gave it. */
  private readonly writtenAt = new Map<Issue, string>()

  /** `name` is the property name being checked, which `${0}` then quotes. */
  constructor(
    private readonly root: unknown,
    private readonly name?: string,
  ) {}

  isWritten(issue: Issue): boolean {
    return this.writtenAt.has(issue)
  }

  /** Quotes the data in a text of the schema for the value at `from`. */
  fill(template: string, from: string): string {
    return fillTemplates(template, (pointer) =>
      this.name !== undefined && /^0#?$/.test(pointer)
        ? this.name
        : followPointer(this.root, from, pointer),
    )
  }

  /** The issue with a text that is already filled in. */
  adopt(issue: Issue, text: string, from: string): Issue {
    const written = { ...issue, text }
    this.writtenAt.set(written, from)
    return written
  }

  write(issue: Issue, template: string, from: string): Issue {
    return this.isWritten(issue) || isFault(issue)
      ? issue
      : this.adopt(issue, this.fill(template, from), from)
  }

  /** Says `template` at `path`: in place of the issues there, or else above those of its fields, which stay. */
  sayAt(
    path: string,
    issues: Issue[],
    template: string,
    from = path,
    keyword?: string,
  ): Issue[] {
    if (issues.some((issue) => issue.path === path))
      return issues.map((issue) =>
        issue.path === path ? this.write(issue, template, from) : issue,
      )
    const open = issues.findLast(
      (issue) => this.writtenAt.get(issue) !== from && !isFault(issue),
    )
    if (!open) return issues
    const whole = { path, keyword: keyword ?? open.keyword, params: {} }
    return [this.write(whole, template, from), ...issues]
  }

  /** Applies the texts that go by place rather than by keyword: `properties`, `items` and `_`. */
  closeScope({ path, texts }: MessageScope, found: Issue[]): Issue[] {
    const byChild = new Map<string | undefined, Issue[]>()
    for (const issue of found) {
      const [key, deeper] = parsePointer(issue.path.slice(path.length))
      // That a key is missing or forbidden is the object's failure, not the key's.
      const isOwn = deeper === undefined && keyNamedBy(issue) !== undefined
      cached(byChild, isOwn ? undefined : key, () => []).push(issue)
    }
    const issues = [...byChild].flatMap(([key, inner]) => {
      const text =
        key !== undefined &&
        asText(own(texts.properties, key) ?? own(texts.items, key))
      return text
        ? this.sayAt(joinPointer(path, key), inner, text, path)
        : inner
    })
    const general = asText(texts._)
    return general === undefined ? issues : this.sayAt(path, issues, general)
  }
}
