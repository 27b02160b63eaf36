import type { Component, ComputedRef, Ref } from 'vue'
import { isAbsent, sameEntries } from '../../core/json'
import { stable } from '../../utils/stable'
import type { FormProps } from './formProps'

/** What every field reads as it is drawn. As one value, it costs each field one subscription rather than many. */
export interface Settings {
  /** The form's id, which starts those of its controls. */
  id: string
  /** As a BCP 47 tag. */
  locale: string
  disabled: boolean
  readonly: boolean
  widgets: Record<string, Component>
  fillsDefaults: boolean
  collapsible: boolean
  markdown: boolean
  rawEdit: boolean
  keysAsWords: boolean
}

export const isConfig = ({ mode }: FormProps): boolean => mode === 'config'

/** The props that decide which keys are drawn. */
export const listingOf = (props: FormProps) => ({
  hasSchema: !isAbsent(props.schema),
  isConfig: isConfig(props),
  showsExtraKeys: props.showExtraKeys ?? isConfig(props),
  isSetOnly: props.fields ? props.fields === 'set' : isConfig(props),
})

export function useSettings(
  props: FormProps,
  id: Readonly<Ref<string>>,
  locale: Readonly<Ref<string>>,
  isDisabledAround?: Readonly<Ref<boolean>>,
): ComputedRef<Settings> {
  const widgets = stable(() => ({ ...props.widgets }), sameEntries)
  return stable(
    (): Settings => ({
      id: id.value,
      locale: locale.value,
      disabled: props.disabled || !!isDisabledAround?.value,
      readonly: props.readonly,
      widgets: widgets.value,
      fillsDefaults: props.defaults
        ? props.defaults !== 'placeholder'
        : !isConfig(props),
      collapsible: props.collapsible ?? isConfig(props),
      markdown: props.markdown ?? isConfig(props),
      rawEdit: props.rawEdit ?? isConfig(props),
      keysAsWords: props.keyLabels === 'words',
    }),
    sameEntries,
  )
}
