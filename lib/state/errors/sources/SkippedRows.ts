import { isContainer, type Container } from '../../../core/json'
import { cached } from '../../../core/memo'
import type { Schema } from '../../../core/schema/types'
import type { RowMemory } from '../../../core/validation/Validator'
import type { FieldNode } from '../../tree/FieldNode'
import type { Finding } from '../ErrorSource'
import { showsErrors } from '../visibility'

/** What such a schema says of a value can depend on whether the rows inside pass. */
const asksAboutRows = (part: Schema): unknown =>
  part.if ??
  part.not ??
  part.unions ??
  part.dependents ??
  part.contains ??
  part.unevaluatedItems ??
  part.unevaluatedProperties ??
  part.checks.errorMessage

const hasIndependentRows = (list: FieldNode): boolean =>
  !list.chain.some(
    ({ shape, descriptor }) =>
      descriptor.isLeaf || shape.parts.some(asksAboutRows),
  )

/** The rows that a check leaves out until they change: those that passed, and those whose errors are not on show. */
export class SkippedRows implements RowMemory {
  readonly passed = new WeakMap<Container, Schema>()
  readonly hashes = new WeakMap<Container, number>()
  /** They failed, and are entered among the passed. */
  private readonly muted = new Set<unknown>()

  /** Takes in what a check has found. */
  muteUnseen(findings: readonly Finding[]): void {
    const seen = new Set<FieldNode>()
    const unseen = new Set<FieldNode>()
    for (const { node, isUrgent } of findings) {
      const rows = isUrgent || showsErrors(node) ? seen : unseen
      for (const one of node.chain)
        if (one.descriptor.role === 'row') rows.add(one)
    }
    const lists = new Map<FieldNode, boolean>()
    for (const row of unseen) {
      const { value, declared, env } = row
      const list = row.parent!
      if (
        !seen.has(row) &&
        isContainer(value) &&
        declared.length === 1 &&
        !env.store.isShared(value) &&
        cached(lists, list, () => hasIndependentRows(list))
      ) {
        this.passed.set(value, declared[0])
        this.muted.add(value)
      }
    }
  }

  forget(rows: Iterable<unknown>): void {
    for (const row of rows) {
      this.passed.delete(row as Container)
      this.hashes.delete(row as Container)
      this.muted.delete(row)
    }
  }

  /** Has these rows checked again if they failed; by default, all. Returns whether any did. */
  unmute(rows: unknown[] = [...this.muted]): boolean {
    const failed = rows.filter((row) => this.muted.has(row))
    this.forget(failed)
    return failed.length > 0
  }
}
