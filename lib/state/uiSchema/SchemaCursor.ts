import type { Key } from '../../core/json'
import type { Picks, Resolver } from '../../core/schema/resolve/Resolver'
import type { Shape } from '../../core/schema/resolve/shape'
import type { Schema } from '../../core/schema/types'
import { childSources, mergeSources, ownSources, type Sources } from './sources'
import type { UiSchema } from './types'

/** The branches that the user has chosen at a field and inside it. */
export interface ChosenBranches {
  memory: { picks: ReadonlyMap<string, number> | undefined }
  peek(key: Key): ChosenBranches | undefined
}

/** The schema and hints at one place in a value. Unlike a field, it needs no place in the form's own value. */
export class SchemaCursor {
  readonly shape: Shape
  readonly ui: UiSchema
  readonly sources: Sources

  constructor(
    private readonly resolver: Resolver,
    private readonly declared: Schema[],
    private readonly inherited: Sources,
    value: unknown,
    readonly chosen?: ChosenBranches,
    picks: Picks = new Map(chosen?.memory.picks),
  ) {
    this.shape = resolver.resolve(declared, value, picks)
    this.sources = ownSources(inherited, this.shape)
    this.ui = mergeSources(this.sources)
  }

  /** The same place, holding another value. */
  holding(value: unknown, picks?: Picks): SchemaCursor {
    return new SchemaCursor(
      this.resolver,
      this.declared,
      this.inherited,
      value,
      this.chosen,
      picks,
    )
  }

  at(key: Key, value: unknown): SchemaCursor {
    return new SchemaCursor(
      this.resolver,
      this.shape.child(key),
      childSources(this.sources, this.shape, key),
      value,
      this.chosen?.peek(key),
    )
  }
}
