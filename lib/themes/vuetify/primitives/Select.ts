import { defineComponent, h, mergeProps } from 'vue'
import { VAutocomplete } from 'vuetify/components/VAutocomplete'
import { VProgressLinear } from 'vuetify/components/VProgressLinear'
import { VSelect } from 'vuetify/components/VSelect'
import { toArray } from '../../../core/json'
import { choicesOf } from '../../kit/choices/options'
import { tokenOf } from '../../kit/choices/tokens'
import type { Attrs } from '../../kit/define'
import type { SelectEntry, SelectSpec } from '../../kit/primitives'
import { useAppDefault } from '../config'
import { control, draw } from '../draw'
import { useInnerLabel } from './innerLabel'
import { holdsFocus, NO_ACTIVATOR_ARIA } from './menus'

export interface Entry extends SelectEntry {
  /** How far it stands below the top of a tree. */
  depth?: number
}

interface Dropdown extends SelectSpec {
  /** Names a chosen entry, where that is not the token of one of the field's options. */
  labelOf?(value: string): string | undefined
}

interface Item {
  title: string
  value: string
  type?: 'subheader'
  props?: Attrs
}

const itemsOf = (entries: Entry[]): Item[] =>
  entries.flatMap(({ label: title, value, disabled, children, depth }) => {
    const style = depth
      ? { paddingInlineStart: `${16 + depth * 24}px` }
      : undefined
    return children
      ? [
          { type: 'subheader', title, value, props: { style } },
          ...itemsOf(children),
        ]
      : { title, value, props: { disabled, style } }
  })

/** With their titles: a search may have taken them off the list, and Vuetify would then show their tokens. */
const chosenItems = ({ selected, field, labelOf }: Dropdown, items: Item[]) =>
  selected.map((value) => ({
    value,
    title:
      items.find((item) => item.value === value)?.title ??
      labelOf?.(value) ??
      choicesOf(field?.options ?? []).find(
        (option) => tokenOf(option.value) === value,
      )?.label,
  }))

/** Vuetify's own loading bar has no accessible name. */
const loader =
  ({ field }: Dropdown) =>
  ({ color }: { color?: string }) =>
    draw(VProgressLinear, {
      color,
      height: 2,
      indeterminate: true,
      'aria-label': field?.t('loading'),
    })

const Select = /* @__PURE__ */ defineComponent(
  (props: { spec: Dropdown }) => {
    const label = useInnerLabel(props.spec.attrs.id)
    const appDefault = useAppDefault()
    let isOpen = false
    let typed = ''

    const listeners = {
      'onUpdate:modelValue': (picked: string | string[] | null) =>
        props.spec.onSelect(toArray(picked ?? undefined)),
      onBlur: () => isOpen || props.spec.onBlur?.(),
      'onUpdate:menu'(opens: boolean): void {
        isOpen = opens
        if (!opens && !holdsFocus(props.spec.attrs.id)) props.spec.onBlur?.()
      },
    }
    const searching = {
      noFilter: true,
      onInputCapture: ({ target }: Event) =>
        (typed = (target as HTMLInputElement).value),
      // Vuetify also searches for the title of whatever is chosen.
      'onUpdate:search': (text: string | null) =>
        props.spec.onSearch?.(text === typed ? typed : ''),
    }

    return () => {
      const { spec } = props
      const { field, multiple, footer, onSearch } = spec
      // Under a `name`, Vuetify would post the tokens.
      const { name, ...attrs } = spec.attrs
      const items = itemsOf(spec.entries)
      const chosen = chosenItems(spec, items)
      const component = onSearch ? 'VAutocomplete' : 'VSelect'
      const beside = (prop: string, own: Attrs) =>
        mergeProps(
          own,
          (spec.additionProps?.[prop] ??
            appDefault(component, prop) ??
            {}) as Attrs,
        )
      const listName = attrs['aria-label']
      return control(
        onSearch ? VAutocomplete : VSelect,
        { ...spec, attrs: { ...attrs, role: 'combobox' } },
        {
          defaults: {
            placeholder: spec.placeholder,
            loading: spec.loading || undefined,
            clearable: spec.clearable && (!field?.required || undefined),
            noDataText: field?.t(spec.loading ? 'loading' : 'noOptions'),
          },
          binding: {
            // The input alone is the combobox.
            role: null,
            items,
            itemTitle: 'title',
            itemValue: 'value',
            itemProps: 'props',
            returnObject: false,
            multiple: !!multiple,
            modelValue: multiple ? chosen : (chosen[0] ?? null),
            menuProps: beside('menuProps', {
              class: 'vsf-vuetify-menu',
              activatorProps: NO_ACTIVATOR_ARIA,
            }),
            listProps: beside(
              'listProps',
              listName
                ? { 'aria-label': listName, 'aria-labelledby': undefined }
                : {},
            ),
            ...listeners,
            ...(onSearch && searching),
          },
          slots: {
            ...label(),
            ...(spec.loading && { loader: loader(spec) }),
            ...(footer && { 'menu-footer': () => footer }),
          },
        },
      )
    }
  },
  { name: 'VuetifySelect', props: ['spec'] },
)

export const select = (spec: Dropdown) => h(Select, { spec })
