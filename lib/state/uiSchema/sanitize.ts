import { isContainer, isObject, own, type JsonObject } from '../../core/json'
import { warnIgnored } from '../../core/warn'

/** Markup, a change of element, or something that Vue itself acts on. */
const NEVER =
  /^[.^]|html|^raw|^(innerText|outerText|textContent|srcdoc|is|as|tag|ref|ref_for|ref_key|key|form|__proto__)$/i
/** In any case, since HTML's attributes ignore it. */
const ADDRESS =
  /(src|srcset|href|url|uri|poster)s?$|^(data|to|srcList|previewSrcList|formaction)$/i
/** These also end harmless words, such as `fraction` and `wrapping`, so they count only as words of their own. */
const ADDRESS_WORD = /(^|[\W_])(action|background|ping)s?$/i

const isAddress = (name: string): boolean =>
  ADDRESS.test(name) ||
  ADDRESS_WORD.test(name) ||
  ADDRESS_WORD.test(name.replace(/[A-Z]/g, '-$&'))

/** Every CSS function that can fetch, and the escapes that could disguise one. */
const FETCHING_CSS = /url\s*\(|src\s*\(|image(-set)?\s*\(|@import|\\/i

function fetches(style: unknown, depth = 0): boolean {
  if (!isContainer(style)) return FETCHING_CSS.test(`${style}`)
  return (
    depth > 5 || Object.values(style).some((part) => fetches(part, depth + 1))
  )
}

export const safeStyle = <T>(style: T): T | undefined =>
  fetches(style) ? void warnIgnored('a style that could fetch') : style

function isSafe(
  name: string,
  value: unknown,
  isOwnComponent: boolean,
): boolean {
  if (NEVER.test(name.replaceAll('-', ''))) return false
  // Functions cannot arrive as JSON, so they are the app's own.
  if (typeof value === 'function') return true
  if (/^on/i.test(name) && !/^only/.test(name))
    return (
      Array.isArray(value) && value.every((one) => typeof one === 'function')
    )
  if (/style$/i.test(name)) return !fetches(value)
  if (isOwnComponent) return true
  // Kits render a string given as an icon or a component as an element of that name.
  if (/(icon|component)$/i.test(name) && typeof value === 'string') return false
  return (
    !isAddress(name) &&
    !(name.toLowerCase() === 'type' && /image|submit/i.test(`${value}`))
  )
}

/** A component given as code may take addresses. */
function hasOwnComponent({ component, widget }: JsonObject): boolean {
  const control = component ?? widget
  return (
    typeof control === 'function' ||
    ['setup', 'render', 'data'].some(
      (key) => typeof own(control, key) === 'function',
    )
  )
}

/** `additionProps` without what could run, inject or fetch. */
export function safeProps(hints: JsonObject): JsonObject | undefined {
  const props = hints.additionProps
  if (!isObject(props)) return
  const isOwn = hasOwnComponent(hints)
  return Object.fromEntries(
    Object.entries(props).filter(
      ([name, value]) =>
        isSafe(name, value, isOwn) || warnIgnored(`additionProps.${name}`),
    ),
  )
}

/** The field's value goes under this name, so it must be one that is safe for any text. */
export function isSafeModelProp(name: unknown, hints: JsonObject): boolean {
  const isFit =
    typeof name === 'string' &&
    isSafe(name, 'image url()', hasOwnComponent(hints))
  if (!isFit) warnIgnored(`modelProp "${name}"`)
  return isFit
}

/** An object from JSON is never a component: its `template` would be compiled and run. */
export function isComponent(control: unknown): boolean {
  return (
    typeof control === 'function' ||
    (isObject(control) && Object.values(control).some(holdsFunction))
  )
}

const holdsFunction = (value: unknown): boolean => hasFunction(value, 0)

const hasFunction = (value: unknown, depth: number): boolean =>
  typeof value === 'function' ||
  (depth < 3 &&
    isContainer(value) &&
    Object.values(value).some((inner) => hasFunction(inner, depth + 1)))
