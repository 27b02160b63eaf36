import { ElTreeSelect } from 'element-plus'
import { computed, ref } from 'vue'
import { deepEqual } from '../../../core/json'
import { stable } from '../../../utils/stable'
import type { Option } from '../../contract'
import { statefulWidget } from '../../kit/define'
import { heldValues, isChoice, withValues } from '../../kit/choices/options'
import { trailTo } from '../../kit/choices/tree'
import { useSearch } from '../../kit/choices/useSearch'
import { ariaMarks, control, model } from './control'
import { dropdownProps } from './dropdown'
import { optionsStatus } from '../../kit/widgets/optionsStatus'
import { elementKit } from '../primitives'
import { clearByKey, shell } from './shell'
import { onTreeKey, type TreeSelectHandle } from './treeKeys'
import { keyOf, treeOf, type TreeNode } from './treeNodes'

export const TreeSelectWidget = statefulWidget((props, attrs) => {
  const search = useSearch(props)
  const select = ref<TreeSelectHandle>()
  // Element folds the whole tree up when it gets new data, so a pick must not make any.
  const strays = computed<Option[]>((previous) => {
    const found = withValues(props.options, heldValues(props)).slice(
      props.options.length,
    )
    return previous && deepEqual(previous, found) ? previous : found
  })
  const options = computed(() => [...props.options, ...strays.value])
  const tree = computed(() =>
    treeOf(
      options.value,
      (trail) => !isChoice(trail.at(-1)!) || !!trail.at(-1)!.disabled,
    ),
  )
  // Element wipes the search text whenever it gets a new list, equal or not.
  const keys = stable(() =>
    heldValues(props)
      .map((value) => keyOf(trailTo(options.value, value)))
      .filter(Boolean),
  )
  const optionAt = (key: unknown) => tree.value.trails.get(key)?.at(-1)
  const toValue = (key: unknown) => optionAt(key)?.value

  function filter(text: string): void {
    if (text === search.query.value) return
    search.run(text)
    select.value?.filter(text)
  }

  return () => {
    const { id, multiple } = props
    const held = keys.value
    return shell(
      props,
      { input: ariaMarks(props) },
      multiple ? {} : clearByKey(props),
      [
        control(ElTreeSelect, props, attrs, {
          defaults: {
            ...dropdownProps(
              props,
              search.query.value,
              search.isOffered() ? filter : undefined,
            ),
            defaultFirstOption: false,
            emptyText: props.t('noOptions'),
            checkStrictly: true,
            onKeydownCapture: (event: KeyboardEvent) =>
              onTreeKey(event, select.value!),
            filterNodeMethod(_: string, node: TreeNode): boolean {
              const option = optionAt(node.value)
              return !!option && search.matches(option)
            },
          },
          binding: {
            id,
            ref: select,
            multiple,
            data: tree.value.nodes,
            ...model(props, multiple ? held : held[0], (picked) =>
              props.onChange(
                Array.isArray(picked) ? picked.map(toValue) : toValue(picked),
              ),
            ),
          },
        }),
        optionsStatus(elementKit, props, false, search.query.value),
      ],
    )
  }
})
