import { own } from '../../json'
import { cached } from '../../memo'
import type { Resource, Target } from './resources'
import type { Schema } from '../types'

/**
 * The dynamic anchors in force on the way to a schema. A schema is linked once
 * per scope, which turns `$dynamicRef` and `$recursiveRef` into plain references.
 */
export class Scope {
  readonly linked = new Map<unknown, Schema>()
  private readonly inner = new Map<Resource, Scope>()

  constructor(private readonly bound: Map<string, Target>) {}

  enter(resource: Resource): Scope {
    if (!resource.dynamicAnchors.size) return this
    return cached(this.inner, resource, () => {
      const bound = new Map(this.bound)
      for (const [name, target] of resource.dynamicAnchors)
        if (!bound.has(name)) bound.set(name, target)
      return bound.size > this.bound.size ? new Scope(bound) : this
    })
  }

  /** Where a dynamic reference leads, given where it points. */
  redirect(reference: string, target: Target): Target {
    const name = reference.split('#')[1] ?? ''
    const isDynamic = name
      ? own(target.raw, '$dynamicAnchor') === name
      : own(target.raw, '$recursiveAnchor') === true
    return (isDynamic && this.bound.get(name)) || target
  }
}
