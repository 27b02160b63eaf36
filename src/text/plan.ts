import { isObject, type JsonObject } from '../json/objects'
import { fingerprint, isEqual } from './compare'
import type { TextNode } from './tree'

/** An entry of the new map or list. `from` is the old entry whose text it takes over. */
export interface Step {
  from?: number
  key?: string
  value: unknown
}

/** Beyond this many pairs, changed rows are matched by position alone. */
const MAX_COMPARISONS = 10_000

function sharedFields(a: unknown, b: unknown): number {
  if (!isObject(a) || !isObject(b)) return 0
  return Object.keys(a).filter((key) => isEqual(a[key], b[key])).length
}

/** Rows have no names: equal ones are matched first, then those most alike, then the rest in order. */
function planRows(before: unknown[], after: unknown[]): Step[] {
  const steps: Step[] = after.map((value) => ({ value }))
  const free = new Set(before.keys())
  const open = () => steps.filter((step) => step.from === undefined)
  function match(step: Step, from: number | undefined) {
    if (from !== undefined && free.delete(from)) step.from = from
  }

  const shorter = Math.min(before.length, after.length)
  let head = 0
  for (; head < shorter && isEqual(before[head], after[head]); head++)
    match(steps[head], head)
  for (let back = 1; back <= shorter - head; back++) {
    if (!isEqual(before.at(-back), after.at(-back))) break
    match(steps[after.length - back], before.length - back)
  }

  const equals = new Map<string, number[]>()
  for (const from of free) {
    const print = fingerprint(before[from])
    if (!equals.get(print)?.push(from)) equals.set(print, [from])
  }
  for (const step of open())
    match(step, equals.get(fingerprint(step.value))?.shift())

  if (open().length * free.size <= MAX_COMPARISONS) {
    const pairs = open().flatMap((step) =>
      [...free].map((from) => {
        return { step, from, score: sharedFields(before[from], step.value) }
      }),
    )
    for (const { step, from, score } of pairs.sort((a, b) => b.score - a.score))
      if (score > 0 && step.from === undefined) match(step, from)
  }
  const rest = [...free]
  open().forEach((step, i) => match(step, rest[i]))
  return steps
}

/** JavaScript lists such keys first, so their place in an object says nothing. */
const isIndex = (key: string) => /^(0|[1-9]\d*)$/.test(key)

type KeyStep = Step & { key: string }

function keptKeys({ entries }: TextNode, after: JsonObject): KeyStep[] {
  const names = entries.map(({ key }) => key?.name ?? '')
  const lastWith = new Map(names.map((name, from) => [name, from]))
  const added = Object.keys(after).filter((key) => !lastWith.has(key))
  return entries.flatMap(({ value: { data } }, from) => {
    const key = names[from]
    // Of a key given twice only the last counts, and the other is left as it is.
    const counts = lastWith.get(key) === from
    if (Object.hasOwn(after, key))
      return { from, key, value: counts ? after[key] : data }
    const renamed = added.findIndex((name) => isEqual(after[name], data))
    if (!counts || renamed < 0) return []
    return { from, key: added.splice(renamed, 1)[0], value: data }
  })
}

function planKeys(node: TextNode, after: JsonObject, isMove: boolean): Step[] {
  const steps = keptKeys(node, after)
  const keys = Object.keys(after)
  if (isMove) {
    const place = new Map(keys.map((key, i) => [key, i]))
    const moved = steps
      .filter(({ key }) => !isIndex(key))
      .sort((a, b) => (place.get(b.key) ?? 0) - (place.get(a.key) ?? 0))
    return steps.map((step) => (isIndex(step.key) ? step : moved.pop()!))
  }

  // A new key goes before the key that follows it in the value.
  const kept = new Map(steps.map((step) => [step.key, step]))
  const ahead = new Map<Step, Step[]>()
  const numbered: Step[] = []
  let waiting: Step[] = []
  for (const key of keys) {
    const step = kept.get(key)
    if (!step)
      (isIndex(key) ? numbered : waiting).push({ key, value: after[key] })
    else if (waiting.length) {
      ahead.set(step, waiting)
      waiting = []
    }
  }
  return [
    ...steps.flatMap((step) => [...(ahead.get(step) ?? []), step]),
    ...waiting,
    ...numbered,
  ]
}

/** Says what became of a node's entries. Keys keep the text's order unless the edit `isMove`. */
export const planEntries = (
  node: TextNode,
  after: unknown,
  isMove: boolean,
): Step[] =>
  Array.isArray(after)
    ? planRows(
        node.entries.map(({ value }) => value.data),
        after,
      )
    : planKeys(node, after as JsonObject, isMove)

/** Each entry is where it was, so that nothing between them needs to change. */
export const isInPlace = ({ entries }: TextNode, steps: Step[]) =>
  steps.length === entries.length && steps.every(({ from }, i) => from === i)
