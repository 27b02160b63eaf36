import { ElCascader } from 'element-plus'
import { computed } from 'vue'
import { isAbsent, toText } from '../../../core/json'
import { statefulWidget } from '../../kit/define'
import { heldValues } from '../../kit/choices/options'
import { trailTo, trailValue } from '../../kit/choices/tree'
import { isEditable } from '../../kit/input/widgetState'
import { ariaMarks, control, model } from './control'
import { optionsStatus } from '../../kit/widgets/optionsStatus'
import { elementKit } from '../primitives'
import { clearByKey, shell } from './shell'
import { keyOf, treeOf } from './treeNodes'

const STRAY = 'stray'

export const CascaderWidget = statefulWidget((props, attrs) => {
  const tree = computed(() =>
    treeOf(props.options, (trail) => trail.some((option) => option.disabled)),
  )
  const held = computed(() => {
    const { options, value, multiple } = props
    if (isAbsent(value) || value === '' || !heldValues(props).length) return {}
    const trail = trailTo(options, value, multiple)
    if (trail.length && !trail.at(-1)!.children?.length)
      return { key: keyOf(trail) }
    // Element shows leaves only, so any other loaded value becomes one.
    const labels = trail.length
      ? trail.map((option) => option.label)
      : heldValues(props).map(toText)
    return { key: STRAY, stray: labels.join(' / ') }
  })
  const stray = computed(() => held.value.stray)
  const nodes = computed(() =>
    stray.value === undefined
      ? tree.value.nodes
      : [...tree.value.nodes, { value: STRAY, label: stray.value }],
  )

  function choose(key: unknown): void {
    if ((key || undefined) === held.value.key) return
    const trail = tree.value.trails.get(key)
    props.onChange(trail && trailValue(trail, props.multiple))
  }

  return () =>
    shell(
      props,
      { input: { ...ariaMarks(props), id: props.id } },
      clearByKey(props),
      [
        control(ElCascader, props, attrs, {
          defaults: {
            placeholder: props.placeholder ?? props.t('choose'),
            clearable: isEditable(props),
            onBlur: props.onBlur,
          },
          binding: {
            options: nodes.value,
            props: {
              ...(attrs.props as object),
              emitPath: false,
              multiple: false,
            },
            ...model(props, held.value.key, choose),
          },
        }),
        optionsStatus(elementKit, props),
      ],
    )
})
