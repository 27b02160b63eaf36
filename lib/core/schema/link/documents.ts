import { isObject } from '../../json'
import { reasonOf } from '../../reason'
import { draftOfUri } from './drafts'
import type { JsonSchema } from '../types'

export type LoadSchema = (uri: string) => JsonSchema | Promise<JsonSchema>

/** Schemas can name new documents without end. */
const MAX_DOCUMENTS = 500

/** The documents that a schema refers to and the app did not pass. The library itself requests nothing. */
export class Documents {
  readonly loaded: Record<string, unknown> = Object.create(null)
  private readonly failures = new Map<string, string>()
  private readonly requests = new Map<string, Promise<void>>()

  constructor(private readonly loader: () => LoadSchema | undefined) {}

  readonly whyMissing = (uri: string): string | undefined =>
    this.failures.get(uri) ??
    (uri in this.loaded
      ? 'its address is not valid'
      : this.loader() || draftOfUri(uri)
        ? undefined
        : 'it is not in "schemas", and there is no "loadSchema"')

  /** Never rejects: a failure becomes the reason that `whyMissing` gives. */
  async load(uris: string[]): Promise<void> {
    for (const uri of uris)
      if (!this.requests.has(uri))
        this.requests.set(
          uri,
          this.request(uri).catch((thrown) => {
            this.failures.set(uri, reasonOf(thrown) || 'no reason was given')
          }),
        )
    await Promise.all(uris.map((uri) => this.requests.get(uri)))
  }

  private async request(uri: string): Promise<void> {
    if (this.requests.size >= MAX_DOCUMENTS)
      throw new Error(`more than ${MAX_DOCUMENTS} documents are referred to`)
    const meta =
      draftOfUri(uri) && (await import('./metaSchemas')).metaSchemaAt(uri)
    const schema = meta ?? (await this.loader()?.(uri))
    if (!isObject(schema) && typeof schema !== 'boolean')
      throw new Error('no schema was given for it')
    this.loaded[uri] = schema
  }
}
