import type { Component, Ref } from 'vue'
import type {
  ErrorSummaryFrame,
  FieldFrame,
  FinderFrame,
  FormFrame,
  GapFrame,
  GridFrame,
  GroupFrame,
  JsonTextFrame,
  PagesFrame,
  TableFrame,
} from './frames'
import type { WidgetName } from './widget'

/** A piece of markup. It gets one prop, `frame`, and its content as the default slot. */
export type Part<Frame> = Component<{ frame: Frame }>

export interface Theme {
  widgets: Record<WidgetName, Component> & Record<string, Component>
  Form: Part<FormFrame>
  /** Also has a `label` slot, which replaces the label's text. */
  Field: Part<FieldFrame>
  Grid: Part<GridFrame>
  /** Also has a `header` slot, which replaces title and description. */
  Group: Part<GroupFrame>
  Tabs: Part<PagesFrame>
  Steps: Part<PagesFrame>
  Table: Part<TableFrame>
  Gap: Part<GapFrame>
  Finder?: Part<FinderFrame>
  JsonText?: Part<JsonTextFrame>
  ErrorSummary?: Part<ErrorSummaryFrame>
  /** Wraps a `Form` so that it attaches the theme's styles and root classes. The form calls it on one that replaces the theme's own. */
  styleForm?(Form: Part<FormFrame>): Part<FormFrame>
  /** The theme's CSS, for the head of a server-rendered page. */
  css(): string
  /** Called in the form's setup. Gives the language of a form that has no `locale`. */
  useLocale?(): Readonly<Ref<string | undefined>>
  /** Called in the form's setup. Gives whether something around the form disables it. */
  useDisabled?(): Readonly<Ref<boolean>>
}

/** A theme supplies what it likes and inherits the rest. */
export type PartialTheme = Partial<Omit<Theme, 'widgets'>> & {
  widgets?: Record<string, Component>
}

/**
 * Under this key a built-in part or widget without state keeps its bare render function.
 * Fields call that directly, which saves two component instances per field.
 */
export const INLINE = 'vsfInline'
