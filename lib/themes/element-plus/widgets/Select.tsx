import { ElOption, ElOptionGroup, ElSelect } from 'element-plus'
import type { VNode } from 'vue'
import { stable } from '../../../utils/stable'
import type { Option } from '../../contract'
import { statefulWidget } from '../../shared/define'
import { choicesOf, heldValues, isChoice } from '../../shared/options'
import { useDrawnOptions } from '../../shared/useDrawnOptions'
import { useSearch } from '../../shared/useSearch'
import { linkButton } from '../buttons'
import { ariaMarks, control, model } from './control'
import { dropdownProps } from './dropdown'
import { optionsStatus } from './optionsStatus'
import { clearByKey, shell } from './shell'
import { tokenOf, tokensIn, valueIn } from './tokens'

export const SelectWidget = statefulWidget((props, attrs) => {
  const search = useSearch(props)
  const drawn = useDrawnOptions(props, search)
  // Element wipes the search text whenever it gets a new list, equal or not.
  const tokens = stable(() =>
    tokensIn(choicesOf(props.options), heldValues(props)),
  )

  const entries = (options: Option[]): VNode[] =>
    options.flatMap((option, index) => {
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

  const footer = () => linkButton(props.t('more'), { onClick: drawn.showMore })

  return () => {
    const { id, multiple } = props
    const { options, hasMore } = drawn.list()
    const choices = choicesOf(props.options)
    const held = tokens.value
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
          slots: {
            default: () => entries(options),
            ...(hasMore && { footer }),
          },
        }),
        description && <div class="vsf-el-note">{description}</div>,
        optionsStatus(props, false, search.query.value),
      ],
    )
  }
})
