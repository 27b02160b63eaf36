import { isContainer, isObject, own, type JsonObject } from '../../json'
import { parsePointer } from '../../pointer'
import { draftOf, type SchemaDraft } from './drafts'
import { publicUri, ROOT_URI, splitReference } from './uri'

/** A document, or a part of one that has its own `$id`. */
export interface Resource {
  uri: string
  root: unknown
  draft: SchemaDraft
  parent?: Resource
  anchors: Map<string, unknown>
  dynamicAnchors: Map<string, Target>
}

export interface Target {
  raw: unknown
  resource: Resource
}

const DATA_KEYWORDS = /^(enum|const|default|examples|x-ui)$/
const MAP_KEYWORDS =
  /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas)$/

/** Finds schemas by URI, anchor and pointer, in the root schema and the app's other documents. */
export class Resources {
  readonly root: Resource
  private readonly byUri = new Map<string, Resource>()
  private readonly byRoot = new Map<unknown, Resource>()
  private unread: [string, unknown][]
  /** Many large schemas have no reference, and need no index. */
  private isRootIndexed = false

  constructor(schema: unknown, documents: Record<string, unknown>) {
    this.root = this.add(ROOT_URI, schema, undefined)
    this.unread = Object.entries(documents)
  }

  /** The resource that `raw` starts, or else the one around it. */
  around(raw: unknown, outer: Resource): Resource {
    if (raw !== this.root.root && (own(raw, '$id') ?? own(raw, 'id')))
      this.indexRoot()
    return this.byRoot.get(raw) ?? outer
  }

  /** The target; or the URI of a document that is not here; or nothing, for a dead reference. */
  find(reference: string, from: Resource): Target | string | undefined {
    this.indexRoot()
    const [uri, fragment] = splitReference(reference, from.uri)
    const local = reference === '' || reference[0] === '#'
    let resource = local
      ? from
      : (this.document(uri) ??
        this.document(splitReference(reference, ROOT_URI)[0]))
    if (!resource) return publicUri(uri)
    // Generators put an `id` on every field, and still point from the document's root.
    for (; resource; resource = local ? resource.parent : undefined) {
      const target = this.within(resource, fragment)
      if (target) return target
    }
  }

  private document(uri: string): Resource | undefined {
    if (!this.byUri.has(uri))
      for (const [address, schema] of this.unread.splice(0))
        this.addDocument(
          splitReference(address, ROOT_URI)[0],
          schema,
          this.root.draft,
        )
    return this.byUri.get(uri)
  }

  private within(resource: Resource, fragment: string): Target | undefined {
    if (fragment && fragment[0] !== '/') {
      const raw = resource.anchors.get(fragment)
      return raw ? { raw, resource } : undefined
    }
    let raw = resource.root
    for (const key of fragment === '/' ? [] : parsePointer(fragment)) {
      raw = own(raw, key)
      resource = this.around(raw, resource)
    }
    return raw === undefined ? undefined : { raw, resource }
  }

  private add(
    uri: string,
    root: unknown,
    draft: SchemaDraft,
    parent?: Resource,
  ) {
    const resource: Resource = {
      uri,
      root,
      draft: draftOf(root) ?? draft,
      parent,
      anchors: new Map(),
      dynamicAnchors: new Map(),
    }
    if (!this.byUri.has(uri)) this.byUri.set(uri, resource)
    if (isObject(root)) this.byRoot.set(root, resource)
    return resource
  }

  private addDocument(uri: string, root: unknown, draft: SchemaDraft): void {
    const known = this.byRoot.get(root)
    if (known) this.byUri.set(uri, known)
    else this.index(this.add(uri, root, draft))
  }

  private indexRoot(): void {
    if (!this.isRootIndexed) this.index(this.root)
    this.isRootIndexed = true
  }

  private index(document: Resource): void {
    const seen = new Set<unknown>()
    const queue: [unknown, Resource][] = [[document.root, document]]
    for (const [raw, outer] of queue) {
      if (!isContainer(raw) || seen.has(raw)) continue
      seen.add(raw)
      const resource = isObject(raw) ? this.identify(raw, outer) : outer
      for (const keyword of Object.keys(raw)) {
        const value = own(raw, keyword)
        if (!isContainer(value) || DATA_KEYWORDS.test(keyword)) continue
        const inner = MAP_KEYWORDS.test(keyword)
          ? Object.values(value)
          : [value]
        for (const child of inner) queue.push([child, resource])
      }
    }
  }

  private identify(raw: JsonObject, resource: Resource): Resource {
    const id = raw.$id ?? ((resource.draft ?? 4) === 4 ? raw.id : undefined)
    if (typeof id === 'string') {
      const [uri, anchor] = splitReference(id, resource.uri)
      if (raw === resource.root) {
        resource.uri = uri
        if (!this.byUri.has(uri)) this.byUri.set(uri, resource)
      } else if (uri !== resource.uri)
        resource = this.add(uri, raw, resource.draft, resource)
      if (anchor) resource.anchors.set(anchor, raw)
    }
    for (const anchor of [raw.$anchor, raw.$dynamicAnchor])
      if (typeof anchor === 'string') resource.anchors.set(anchor, raw)
    if (typeof raw.$dynamicAnchor === 'string')
      resource.dynamicAnchors.set(raw.$dynamicAnchor, { raw, resource })
    if (raw.$recursiveAnchor === true && raw === resource.root)
      resource.dynamicAnchors.set('', { raw, resource })
    return resource
  }
}
