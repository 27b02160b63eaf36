import type { Component } from 'vue'
import { stable } from '../../../utils/stable'
import type { Chooser, Option, Size } from '../../contract'
import { choicesOf, heldValues, isChoice } from '../choices/options'
import { tokenOf, tokensIn, valueIn } from '../choices/tokens'
import { useDrawnOptions } from '../choices/useDrawnOptions'
import { useSearch } from '../choices/useSearch'
import { statefulWidget } from '../define'
import { linkButton } from '../frame/buttons'
import { isEditable } from '../input/widgetState'
import type { Kit, Primitives, SelectEntry } from '../primitives'
import { optionsStatus } from './optionsStatus'

type Select = Primitives['select']

/** A select has one level of headings, so the options below a choice follow it. */
const entriesOf = (options: Option[], allDisabled = false): SelectEntry[] =>
  options.flatMap((option, index) => {
    const { label } = option
    const disabled = allDisabled || !!option.disabled
    const below = entriesOf(option.children ?? [], disabled)
    if (isChoice(option))
      return [{ value: tokenOf(option.value), label, disabled }, ...below]
    const children = below.flatMap((entry) => entry.children ?? entry)
    return { value: `${index}:${label}`, label, disabled, children }
  })

/** The `select` widget on a UI kit's dropdown: any JSON as a value, search, and very long lists. */
/* @__NO_SIDE_EFFECTS__ */
export const selectWidget = (kit: Kit, select: Select): Component =>
  statefulWidget((props, additionProps) => {
    const search = useSearch(props)
    const drawn = useDrawnOptions(props, search)
    // A dropdown may wipe its search text whenever it gets a new list, equal or not.
    const selected = stable(() =>
      tokensIn(choicesOf(props.options), heldValues(props)),
    )

    function onSelect(tokens: string[]): void {
      if (!isEditable(props)) return
      const choices = choicesOf(props.options)
      const values = tokens.map((token) => valueIn(choices, token))
      props.onChange(props.multiple ? values : values[0])
    }

    return () => {
      const { id, multiple, aria, t } = props
      const { options, hasMore } = drawn.list()
      const description =
        !multiple &&
        choicesOf(props.options).find(
          (option) =>
            option.description && tokenOf(option.value) === selected.value[0],
        )?.description
      const dropdown = select({
        entries: entriesOf(options),
        selected: selected.value,
        onSelect,
        onBlur: props.onBlur,
        onSearch: search.isOffered() ? search.run : undefined,
        query: search.query.value,
        footer: hasMore
          ? linkButton(kit, t('more'), { onClick: drawn.showMore })
          : undefined,
        multiple,
        clearable: isEditable(props),
        loading: props.optionsState === 'loading',
        placeholder: props.placeholder ?? t('choose'),
        size: props.size,
        disabled: props.disabled,
        readonly: props.readonly,
        invalid: aria['aria-invalid'],
        attrs: { id, name: props.path, ...aria },
        field: props,
        additionProps,
      })
      return (
        <div class={`${kit.prefix}-widget`}>
          {dropdown}
          {description ? (
            <div class={`${kit.prefix}-note`}>{description}</div>
          ) : null}
          {optionsStatus(kit, props, false, search.query.value)}
        </div>
      )
    }
  })

/** A union's chooser on a UI kit's dropdown. */
export const selectChooser =
  (prefix: string, select: Select) => (chooser: Chooser, size?: Size) => {
    const { id, label, description, disabled } = chooser
    return (
      <div key={id} class={`${prefix}-chooser`} data-role="branch">
        {select({
          entries: chooser.branches.map((branch, index) => ({
            value: `${index}`,
            label: branch,
            disabled: false,
          })),
          selected: [`${chooser.selected}`],
          onSelect: ([index]) => index && chooser.select(Number(index)),
          size,
          disabled,
          attrs: {
            id,
            'aria-label': label,
            'aria-describedby': description ? `${id}-description` : undefined,
          },
        })}
      </div>
    )
  }
