import { toRaw } from 'vue'
import {
  clone,
  isObject,
  MAX_DEPTH,
  toArray,
  type JsonObject,
} from '../../core/json'
import { fromDialect } from './dialect'
import { isComponent, isSafeModelProp, safeProps, safeStyle } from './sanitize'
import type { UiSchema } from './types'
import { warnUnknown } from '../../core/warn'

type Read = (
  value: unknown,
  hints: JsonObject,
  nested: (hints: unknown) => UiSchema,
) => unknown

const ofType =
  (...types: string[]): Read =>
  (value) =>
    types.includes(typeof value) ? value : undefined

const text = ofType('string')
const flag = ofType('boolean')
const callback = ofType('function')
const length = ofType('number', 'string')
const asIs: Read = (value) => value
const count: Read = (value) =>
  Number(value) >= 1 ? Math.min(Math.floor(Number(value)), 48) : undefined
const names: Read = (value) =>
  Array.isArray(value) ? value.map(String) : undefined
const control: Read = (value) =>
  typeof value === 'string' || isComponent(toRaw(value))
    ? toRaw(value)
    : undefined
const list: Read = (value, _, nested) =>
  Array.isArray(value) ? value.map(nested) : undefined

const LAYOUT: Record<string, Read> = {
  title: text,
  description: text,
  cols: count,
  gutter: (value, ...rest) => safeStyle(length(value, ...rest)),
  hidden: flag,
  show: asIs,
  class: asIs,
  style: safeStyle,
}

const GROUP: Record<string, Read> = {
  ...LAYOUT,
  name: text,
  fields: names,
  headerClass: asIs,
  headerStyle: safeStyle,
  bodyClass: asIs,
  bodyStyle: safeStyle,
}

const HINTS: Record<string, Read> = {
  ...LAYOUT,
  help: text,
  placeholder: text,
  widget: control,
  component: control,
  additionProps: (_, hints) => safeProps(hints),
  modelProp: (value, hints) =>
    isSafeModelProp(value, hints) ? value : undefined,
  enumNames: names,
  enumDisabled: (value) => (Array.isArray(value) ? clone(value) : undefined),
  withFormItem: flag,
  emptyValue: (value) => clone(value),
  options: (value) =>
    Array.isArray(value)
      ? clone(value)
      : typeof value === 'function'
        ? value
        : undefined,
  order: names,
  groups: (value, _, nested) =>
    toArray(value)
      .filter(isObject)
      .map((group, index) => ({
        name: `${index}`,
        fields: [],
        ...readWith(GROUP, group, nested),
      })),
  layout: text,
  fields: text,
  collapsed: flag,
  itemTitle: ofType('string', 'function'),
  addable: flag,
  removable: flag,
  movable: flag,
  copyable: flag,
  span: count,
  disabled: flag,
  readonly: flag,
  disabledWhen: asIs,
  rules: (value) =>
    toArray(value).flatMap((rule) =>
      typeof rule === 'function'
        ? { validator: rule }
        : isObject(rule)
          ? { ...rule }
          : [],
    ),
  serialize: callback,
  deserialize: callback,
  properties: (value, _, nested) =>
    isObject(value)
      ? Object.fromEntries(
          Object.entries(value).map(([key, hints]) => [key, nested(hints)]),
        )
      : undefined,
  additionalProperties: (value, _, nested) => nested(value),
  items: (value, hints, nested) => list(value, hints, nested) ?? nested(value),
  oneOf: list,
  anyOf: list,
}

const isHint = (name: string): boolean => Object.hasOwn(HINTS, name)

function readWith(
  readers: Record<string, Read>,
  hints: JsonObject,
  nested: Parameters<Read>[2],
) {
  const result: JsonObject = {}
  for (const [key, value] of Object.entries(hints))
    if (!Object.hasOwn(readers, key))
      warnUnknown('uiSchema key', key, Object.keys(readers))
    else if (value !== undefined) {
      const read = readers[key](value, hints, nested)
      if (read !== undefined) result[key] = read
    }
  return result
}

/** A checked copy of a uiSchema: hints of the wrong shape, and unsafe ones, are left out. */
export function readHints(root: unknown): UiSchema {
  const copies = new Map<unknown, UiSchema>()
  const read = (hints: unknown, depth: number): UiSchema => {
    if (!isObject(hints) || depth > MAX_DEPTH) return {}
    if (copies.has(hints)) return copies.get(hints)!
    // Known before it is filled, so that hints for a recursive schema may contain themselves.
    const copy: UiSchema = {}
    copies.set(hints, copy)
    return Object.assign(
      copy,
      readWith(HINTS, fromDialect(hints, isHint), (inner) =>
        read(inner, depth + 1),
      ),
    )
  }
  return read(root, 0)
}
