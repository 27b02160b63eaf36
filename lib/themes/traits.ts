import type { Moment } from '../core/values/dates'
import type { WidgetName, WidgetTraits } from './contract'

/** What the form does for a built-in widget name, whichever theme or app draws it. */
export interface BuiltInTraits extends WidgetTraits {
  /** Typed text stays text, even where it equals a suggestion. */
  isFreeText?: boolean
  /** It can show any one-line text, so it stands in for a widget that cannot show the value. */
  isFallback?: boolean
  isMultiline?: boolean
  /** Neither its default nor its examples are hinted. */
  isSecret?: boolean
  /** It reports many values in one movement, which are undone together. */
  isDragged?: boolean
  /** The only type of single value that it can show. */
  holds?: 'number' | 'boolean'
  /** It shows local wall-clock text. */
  moment?: Moment
  isRange?: boolean
  isFile?: boolean
}

const range = (moment: Moment): BuiltInTraits => ({
  frame: 'controls',
  moment,
  isRange: true,
})

const TRAITS = new Map<unknown, BuiltInTraits>(
  Object.entries({
    text: { isTextBox: true, isFreeText: true, isFallback: true },
    textarea: {
      isTextBox: true,
      isFreeText: true,
      isFallback: true,
      isMultiline: true,
    },
    password: { isTextBox: true, isSecret: true },
    number: { isTextBox: true, isFreeText: true },
    color: { isTextBox: true },
    range: { holds: 'number', isDragged: true },
    rate: { holds: 'number', frame: 'controls' },
    checkbox: { holds: 'boolean', frame: 'toggle', listsChoices: true },
    switch: { holds: 'boolean', frame: 'toggle' },
    select: { listsChoices: true },
    radio: { listsChoices: true, frame: 'controls' },
    date: { moment: 'date' },
    time: { moment: 'time' },
    datetime: { moment: 'datetime' },
    daterange: range('date'),
    timerange: range('time'),
    datetimerange: range('datetime'),
    file: { isFile: true },
    images: { isFile: true },
    'tree-select': {},
    cascader: {},
  } satisfies Record<WidgetName, BuiltInTraits>),
)

export const isBuiltInWidget = (name: unknown): boolean => TRAITS.has(name)

const NO_TRAITS: BuiltInTraits = {}

/** The traits of a built-in name, under those that the component declares. */
export function traitsOf(name: unknown, component?: unknown): BuiltInTraits {
  const builtIn = TRAITS.get(name) ?? NO_TRAITS
  const declared = (component as { traits?: WidgetTraits } | undefined)?.traits
  return declared ? { ...builtIn, ...declared } : builtIn
}
