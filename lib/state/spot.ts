import type { Resolver } from '../core/schema/resolver'
import type { Shape } from '../core/schema/shape'
import type { Form } from './form'
import {
  childSources,
  mergeSources,
  ownSources,
  type Sources,
} from './hints/sources'
import type { UiSchema } from './hints/types'

/** The schema and hints at one place in a value. Unlike a field, it needs no place in the form's own value. */
export class Spot {
  readonly ui: UiSchema

  constructor(
    private readonly resolver: Resolver,
    readonly shape: Shape,
    private readonly sources: Sources,
  ) {
    this.ui = mergeSources(sources)
  }

  static atRoot(
    { model: { resolver, declared }, rootHints }: Form,
    value: unknown,
  ): Spot {
    const shape = resolver.resolve(declared, value)
    return new Spot(resolver, shape, ownSources(rootHints, shape))
  }

  at(key: string | number, value: unknown): Spot {
    const shape = this.resolver.resolve(this.shape.child(key), value)
    return new Spot(
      this.resolver,
      shape,
      ownSources(childSources(this.sources, this.shape, key), shape),
    )
  }
}
