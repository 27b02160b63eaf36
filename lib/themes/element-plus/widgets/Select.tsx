import { ElOption, ElOptionGroup, ElSelect } from 'element-plus'
import type { VNode } from 'vue'
import type { Option } from '../../contract'
import { statefulWidget } from '../../shared/define'
import { choicesOf, heldValues, isChoice } from '../../shared/options'
import { useSearch } from '../../shared/useSearch'
import { ariaMarks, control, model } from './control'
import { dropdownProps } from './dropdown'
import { optionsStatus } from './optionsStatus'
import { clearByKey, shell } from './shell'
import { tokenOf, tokensIn, valueIn } from './tokens'

export const SelectWidget = statefulWidget((props, attrs) => {
  const search = useSearch(props)

  const entries = (options: Option[]): VNode[] =>
    options.flatMap((option, index) => {
      if (!search.matches(option)) return []
      const { label, disabled, children = [] } = option
      if (!isChoice(option))
        return (
          <ElOptionGroup
            key={`${index}:${label}`}
            label={label}
            disabled={disabled}
          >
            {() => entries(children)}
          </ElOptionGroup>
        )
      const token = tokenOf(option.value)
      return [
        <ElOption
          key={index + token}
          value={token}
          label={label}
          disabled={disabled}
        />,
        ...entries(children),
      ]
    })

  return () => {
    const { id, multiple, options } = props
    const choices = choicesOf(options)
    const held = tokensIn(choices, heldValues(props))
    const toValue = (token: unknown) => valueIn(choices, token)
    const description =
      !multiple &&
      choices.find(({ value }) => tokenOf(value) === held[0])?.description
    return shell(
      props,
      { input: ariaMarks(props) },
      multiple ? {} : clearByKey(props),
      [
        control(ElSelect, props, attrs, {
          defaults: dropdownProps(props, search),
          binding: {
            id,
            multiple,
            ...model(props, multiple ? held : held[0], (picked) =>
              props.onChange(
                Array.isArray(picked) ? picked.map(toValue) : toValue(picked),
              ),
            ),
          },
          slots: { default: () => entries(options) },
        }),
        description && <div class="vsf-el-note">{description}</div>,
        optionsStatus(props, false, search.query.value),
      ],
    )
  }
})
