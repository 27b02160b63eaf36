import type { JsonSchema, UiSchema } from 'vue3-json-schema-form'
import type { Mode } from '../work/saved-work'

/** Messages by path. */
export type ServerErrors = Record<string, string>

/** What JSON cannot hold. It lives in `ID.code.ts`, which the page also shows. */
export interface DemoCode {
  uiSchema?: UiSchema
  /** Stands in for the server that a submit would go to. */
  send?(payload: unknown): Promise<ServerErrors>
}

export interface Demo {
  id: string
  title: string
  summary: string
  schema: JsonSchema
  uiSchema?: UiSchema
  value?: unknown
  /** The value as YAML text, in place of `value`. */
  yaml?: string
  mode?: Mode
  submitLabel?: string
  code?: DemoCode
}
