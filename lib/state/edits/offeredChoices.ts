import type { Option } from '../../themes/contract'
import { isOffered } from '../options/choices'
import type { FieldNode } from '../tree/FieldNode'
import { emptyOf } from './parents'
import { followAdmission, followChoices, type Admission } from './setAside'
import { startOf } from './settle'
import type { Transaction } from './Transaction'

/** Brings a field in line with a new answer of its `options` function. */
export function followOptions(
  node: FieldNode,
  before: Option[],
  now: Option[],
  change: Transaction,
): void {
  const isList = node.descriptor.kind === 'array'
  const admitted = (value: unknown): boolean => isOffered(before, value)
  const admits = (value: unknown): boolean => isOffered(now, value)
  // A default that neither answer offers, as on a later page of them, stays where it stands.
  const isFit = (value: unknown): boolean =>
    admits(value) || (!admitted(value) && value === node.value)
  function start(): unknown {
    const preset = startOf(node)
    if (isList && Array.isArray(preset)) return preset.filter(admits)
    return preset === undefined || isFit(preset) ? preset : emptyOf(node)
  }
  const admission: Admission = { admitted, admits, start }
  if (isList) followChoices(node, admission, change)
  else followAdmission(node, admission, change)
}
