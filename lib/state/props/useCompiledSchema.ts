import {
  computed,
  isProxy,
  shallowRef,
  toRaw,
  watch,
  type ComputedRef,
} from 'vue'
import { clone, deepEqual, toArray } from '../../core/json'
import { CompiledSchema } from '../../core/CompiledSchema'
import { Documents } from '../../core/schema/link/documents'
import { isStandardSchema, jsonSchemaOf } from '../../core/schema/standard'
import { OnDemandCompiler } from '../../core/validation/OnDemandCompiler'
import type { FormProps } from './formProps'
import { isConfig } from './useSettings'
import { stable } from '../../utils/stable'

/** Copying through the proxy subscribes to changes in place, and leaves plain data to work on. */
const snapshot = <T>(value: T): T => (isProxy(value) ? clone(value) : value)

/** Until there is a schema, anything goes and nothing is filled. */
const readSchema = (schema: unknown): unknown =>
  isStandardSchema(toRaw(schema))
    ? jsonSchemaOf(toRaw(schema))
    : snapshot(schema ?? true)

/** The order of keys is the order of fields, so it counts. */
const sameSchema = (a: unknown, b: unknown): boolean =>
  a === b || (deepEqual(a, b) && textOf(a) === textOf(b))

function textOf(schema: unknown): string | undefined {
  try {
    return JSON.stringify(schema)
  } catch {
    return undefined
  }
}

export interface FormSchema {
  compiled: ComputedRef<CompiledSchema>
  /** Changes when the schema or one of its documents does, but not with the options. */
  source: ComputedRef<unknown>
  /** Settles when all that a verdict needs has loaded, or has failed to: Ajv, and every referenced document. */
  whenLoaded(): Promise<unknown>
}

export function useCompiledSchema(props: FormProps): FormSchema {
  const schema = stable(() => readSchema(props.schema), sameSchema)
  const schemas = stable(() => snapshot(props.schemas), sameSchema)
  const options = stable(() => ({
    customFormats: toArray(props.customFormats).map(({ name, definition }) => ({
      name,
      definition: toRaw(definition),
    })),
    customKeywords:
      props.customKeywords && toArray(props.customKeywords).map(toRaw),
    ajvOptions: props.ajvOptions && { ...props.ajvOptions },
    isConfig: isConfig(props),
  }))
  const compiler = new OnDemandCompiler()
  const hasLoader = computed(() => !!props.loadSchema)
  const request = (uri: string) => props.loadSchema!(uri)
  const documentLoads = shallowRef(0)
  // A new schema asks again for documents that failed.
  const documents = computed(() => {
    void schema.value
    return new Documents(() => (hasLoader.value ? request : undefined))
  })
  const source = computed(() => [
    schema.value,
    schemas.value,
    documentLoads.value,
  ])
  const compiled = computed(() => {
    void source.value
    return new CompiledSchema(
      schema.value,
      compiler,
      { ...options.value, schemas: schemas.value, ignoreReadOnly: true },
      documents.value,
    )
  })

  let loading: Promise<void> | undefined
  const isIncomplete = ({ linked, needsCompiler } = compiled.value): boolean =>
    linked.missing.length > 0 || (needsCompiler && compiler.isPending)
  async function loadAll(): Promise<void> {
    while (isIncomplete()) {
      const { linked, needsCompiler } = compiled.value
      await Promise.all([
        documents.value.load(linked.missing),
        needsCompiler && compiler.load(),
      ])
      documentLoads.value++
    }
  }
  function load(): void {
    loading = isIncomplete() ? loadAll() : undefined
  }
  // A server draws the loading state, which is what the browser will hydrate.
  if (typeof window !== 'undefined') load()
  watch(compiled, load)
  return {
    compiled,
    source,
    whenLoaded: () => Promise.all([loading, compiler.loadBriefly()]),
  }
}
