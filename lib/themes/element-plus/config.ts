import {
  formContextKey,
  localeContextKey,
  type ComponentSize,
} from 'element-plus'
import { computed, inject, type ComputedRef } from 'vue'
import type { LabelPosition, Look, Size } from '../contract'

/** The language of the app's `ElConfigProvider`. */
export function useLocale(): ComputedRef<string | undefined> {
  const locale = inject(localeContextKey, undefined)
  return computed(() => locale?.value?.name)
}

/** Whether the app's `ElForm` around the form is disabled. */
export function useDisabled(): ComputedRef<boolean> {
  const outer = inject(formContextKey, undefined)
  return computed(() => !!outer?.disabled)
}

/** `undefined` leaves the size to the app's `ElForm` or `ElConfigProvider`. */
export const elementSize = (
  size: Size | undefined,
): ComponentSize | undefined =>
  size === 'medium' ? 'default' : size === 'mini' ? 'small' : size

/** A label width, or one line of fields, asks for labels at the side, as in an `el-form`. */
export const labelPositionOf = (look: Look): LabelPosition =>
  look.labelPosition ?? (look.labelWidth || look.inline ? 'right' : 'top')

export const labelWidthOf = (look: Look): string =>
  look.labelWidth ?? (look.inline ? '' : '9em')
