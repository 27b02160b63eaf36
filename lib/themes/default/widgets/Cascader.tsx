import { ref, watch } from 'vue'
import { isAbsent, toText } from '../../../core/json'
import type { Option } from '../../contract'
import { statefulWidget } from '../../kit/define'
import { onLeave } from '../../kit/focus'
import { heldValues } from '../../kit/choices/options'
import {
  findTrail,
  trailTo,
  trailValue,
  type Trail,
} from '../../kit/choices/tree'
import { control } from './control'
import { optionsStatus } from '../../kit/widgets/optionsStatus'
import { nativeKit } from '../primitives'

/** One native select for each level. The field has a value only once a leaf is reached. */
export const CascaderWidget = statefulWidget((props, attrs) => {
  /** The labels of a trail that stops short of a leaf. Labels outlive a reload of the options. */
  const unfinished = ref<string>()
  const labelsOf = (trail: Trail) =>
    JSON.stringify(trail.map((option) => option.label))
  const hasValue = () =>
    !isAbsent(props.value) && props.value !== '' && heldValues(props).length > 0
  watch(hasValue, (has) => has && (unfinished.value = undefined))

  function choose(trail: Trail): void {
    const last = trail.at(-1)
    const isLeaf = last && !last.children?.length
    unfinished.value = last && !isLeaf ? labelsOf(trail) : undefined
    props.onChange(isLeaf ? trailValue(trail, props.multiple) : undefined)
  }

  function leave(): void {
    if (unfinished.value) props.onProblem('incomplete')
    props.onBlur()
  }

  function level(
    options: Option[],
    above: Trail,
    chosen: Option | undefined,
    stray?: string,
  ) {
    const parent = above.at(-1)
    const position = chosen
      ? options.indexOf(chosen)
      : stray
        ? options.length
        : ''
    const own = {
      class: ['vsf-input vsf-main', position === '' && 'vsf-blank'],
      'aria-label': parent
        ? `${props.label}: ${parent.label}`
        : (props.aria['aria-label'] ?? props.label),
      'aria-readonly': props.readonly || undefined,
      ...(parent && { id: `${props.id}-${above.length}` }),
      value: position,
      onChange(event: Event): void {
        const picked =
          options[parseInt((event.target as HTMLSelectElement).value)]
        if (!props.readonly) choose(picked ? [...above, picked] : above)
      },
    }
    const entry = (value: number | '', label: string, disabled?: boolean) => (
      <option
        value={value}
        selected={value === position}
        disabled={value !== position && (disabled || props.readonly)}
      >
        {label}
      </option>
    )
    return control('select', props, own, attrs, [
      entry('', (parent ? undefined : props.placeholder) ?? props.t('choose')),
      options.map((option, index) =>
        entry(index, option.label, option.disabled),
      ),
      stray ? entry(options.length, stray) : null,
    ])
  }

  return () => {
    const { options, value, multiple } = props
    const trail = hasValue()
      ? trailTo(options, value, multiple)
      : unfinished.value
        ? findTrail(options, (other) => labelsOf(other) === unfinished.value)
        : []
    const stray =
      hasValue() && !trail.length
        ? heldValues(props).map(toText).join(' / ')
        : undefined
    return (
      <div class="vsf-line" onFocusout={onLeave(leave)}>
        {level(options, [], trail[0], stray)}
        {trail.map(({ children }, depth) =>
          children?.length
            ? level(children, trail.slice(0, depth + 1), trail[depth + 1])
            : null,
        )}
        {optionsStatus(nativeKit, props, !options.length)}
      </div>
    )
  }
})
