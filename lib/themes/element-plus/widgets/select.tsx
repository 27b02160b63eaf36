import { ElOption, ElOptionGroup, ElSelect } from 'element-plus'
import { h, type Component, type VNode } from 'vue'
import { toArray } from '../../../core/json'
import type { Primitives, SelectEntry } from '../../kit/primitives'
import { elementSize } from '../config'
import { marking } from '../marks'
import { ariaMarks, control } from './control'
import { dropdownProps } from './dropdown'
import { clearByKey, shell } from './shell'

const options = (entries: SelectEntry[]): VNode[] =>
  entries.map(({ children, value, ...shown }, index) =>
    children ? (
      <ElOptionGroup key={value} {...shown}>
        {() => options(children)}
      </ElOptionGroup>
    ) : (
      <ElOption key={index + value} value={value} {...shown} />
    ),
  )

export const select: Primitives['select'] = (spec) => {
  const { field, attrs, selected, multiple, footer } = spec
  const binding = {
    id: attrs.id,
    multiple,
    modelValue: multiple ? selected : selected[0],
    'onUpdate:modelValue': (picked?: string | string[]) =>
      spec.onSelect(toArray(picked ?? undefined) as string[]),
  }
  const slots = {
    default: () => options(spec.entries),
    ...(footer && { footer: () => footer }),
  }
  if (field)
    return shell(
      field,
      { input: ariaMarks(field) },
      multiple ? {} : clearByKey(field),
      [
        control(ElSelect, field, spec.additionProps!, {
          defaults: dropdownProps(field, spec.query, spec.onSearch),
          binding,
          slots,
        }),
      ],
    )
  const own = {
    ariaLabel: attrs['aria-label'],
    size: elementSize(spec.size),
    disabled: spec.disabled,
    ...marking({ input: { 'aria-describedby': attrs['aria-describedby'] } }),
  }
  return h(ElSelect as Component, { ...own, ...binding }, slots)
}
