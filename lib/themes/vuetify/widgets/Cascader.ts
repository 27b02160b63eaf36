import { computed, h, ref, watch } from 'vue'
import { isAbsent, toText } from '../../../core/json'
import type { Option } from '../../contract'
import { heldValues } from '../../kit/choices/options'
import { trailTo, trailValue, type Trail } from '../../kit/choices/tree'
import { statefulWidget } from '../../kit/define'
import { isEditable, nameOf } from '../../kit/input/widgetState'
import { optionsStatus } from '../../kit/widgets/optionsStatus'
import { kit } from '../primitives'
import { holdsFocus } from '../primitives/menus'
import { select } from '../primitives/Select'
import { dropdownOf } from './dropdown'

/** The options that these labels lead through, as far as they still exist. */
function follow(options: Option[] = [], [label, ...rest]: string[]): Trail {
  const option = options.find((one) => one.label === label)
  return option ? [option, ...follow(option.children, rest)] : []
}

/** A select for each level. Only a leaf gives the field a value. */
export const CascaderWidget = statefulWidget((props, additionProps) => {
  /** The way so far, while it stops short of a leaf. */
  const begun = ref<string[]>([])
  const held = computed(() =>
    isAbsent(props.value) || props.value === '' ? [] : heldValues(props),
  )
  watch(held, ({ length }) => length && (begun.value = []))

  const trail = computed((): Trail => {
    const { options, value, multiple } = props
    if (!held.value.length) return follow(options, begun.value)
    const found = trailTo(options, value, multiple)
    const label = held.value.map(toText).join(' / ')
    return found.length ? found : [{ label, value }]
  })
  const idAt = (depth: number) => (depth ? `${props.id}-${depth}` : props.id)

  function choose(next: Trail): void {
    if (!isEditable(props)) return
    const isWhole = next.length > 0 && !next.at(-1)!.children?.length
    begun.value = isWhole ? [] : next.map(({ label }) => label)
    props.onChange(isWhole ? trailValue(next, props.multiple) : undefined)
  }

  // Once focus has landed, which may be on another level.
  const leave = () =>
    setTimeout(() => {
      const depths = [...trail.value.keys(), trail.value.length]
      if (depths.map(idAt).some(holdsFocus)) return
      if (begun.value.length) props.onProblem('incomplete')
      props.onBlur()
    })

  function level(given: Option[], depth: number) {
    const above = trail.value.slice(0, depth)
    const chosen = trail.value[depth]
    const options =
      !chosen || given.includes(chosen) ? given : [...given, chosen]
    const shared = dropdownOf(props, additionProps)
    const name = depth && `${nameOf(props)}: ${above[depth - 1].label}`
    return select({
      ...shared,
      ...(name && {
        attrs: { ...shared.attrs, id: idAt(depth), 'aria-label': name },
        placeholder: props.t('choose'),
        additionProps: { label: above[depth - 1].label, ...additionProps },
      }),
      entries: options.map(({ label, disabled = false }, index) => ({
        value: `${index}`,
        label,
        disabled,
      })),
      selected: chosen ? [`${options.indexOf(chosen)}`] : [],
      onSelect([index]): void {
        const picked = options[Number(index)]
        if (picked !== chosen) choose(picked ? [...above, picked] : above)
      },
      onBlur: leave,
    })
  }

  return () =>
    h('div', { class: 'vsf-widget' }, [
      h('div', { class: 'vsf-boxes' }, [
        level(props.options, 0),
        ...trail.value.flatMap(({ children }, depth) =>
          children?.length ? level(children, depth + 1) : [],
        ),
      ]),
      optionsStatus(kit, props),
    ])
})
