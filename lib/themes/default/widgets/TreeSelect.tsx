import { computed, ref, shallowReactive, watch } from 'vue'
import type { Option } from '../../contract'
import { statefulWidget } from '../../kit/define'
import { focusSoon, onLeave } from '../../kit/focus'
import { heldValues, toggleValue, withValues } from '../../kit/choices/options'
import { trailTo } from '../../kit/choices/tree'
import { isEnter } from '../../kit/input/typing'
import { useSearch } from '../../kit/choices/useSearch'
import { icon } from '../../kit/icon'
import { clearButton } from '../../kit/widgets/clearButton'
import { control } from './control'
import { optionsStatus } from '../../kit/widgets/optionsStatus'
import { nativeKit } from '../primitives'
import { searchBox } from './searchBox'
import { treeList, type TreeView } from './treeList'

export const TreeSelectWidget = statefulWidget((props, attrs) => {
  const search = useSearch(props)
  const popup = ref<HTMLElement>()
  const isOpen = ref(false)
  /** By label, which outlives a reload of the options. */
  const expanded = shallowReactive(new Map<string, boolean>())
  const options = computed(() => withValues(props.options, heldValues(props)))
  const trails = computed(() =>
    heldValues(props)
      .map((value) => trailTo(options.value, value))
      .filter((trail) => trail.length),
  )
  // Arrow keys tick each radio that they pass, so only a pointer's pick closes the tree.
  let isPointing = false
  watch(search.query, () => expanded.clear())

  function open(): void {
    for (const trail of trails.value)
      for (const { label } of trail.slice(0, -1)) expanded.set(label, true)
    isOpen.value = true
  }

  function close(): void {
    isOpen.value = false
    focusSoon(props.id)
  }

  const focusTree = () =>
    popup.value?.querySelector<HTMLElement>('ul :enabled')?.focus()

  function onKeydown(event: KeyboardEvent): void {
    isPointing = false
    const target = event.target as HTMLElement
    if (event.key === 'ArrowDown' && target.id === props.id) {
      if (isOpen.value) focusTree()
      else open()
    } else if (
      isOpen.value &&
      (event.key === 'Escape' || (isEnter(event) && target.tagName === 'INPUT'))
    )
      close()
    else return
    event.preventDefault()
    event.stopPropagation()
  }

  function leave(): void {
    isOpen.value = false
    props.onBlur()
  }

  const view: TreeView = {
    isVisible: search.matches,
    isExpanded: ({ label }) => expanded.get(label) ?? !!search.query.value,
    toggle: (option) => expanded.set(option.label, !view.isExpanded(option)),
    pick({ value }: Option): void {
      props.onChange(
        props.multiple ? toggleValue(heldValues(props), value) : value,
      )
      if (isPointing && !props.multiple) close()
    },
  }

  return () => {
    const popupId = `${props.id}-tree`
    const name = props.aria['aria-label'] ?? props.label
    const summary = trails.value.map((trail) => trail.at(-1)!.label).join(', ')
    const own = {
      type: 'button',
      role: 'combobox',
      class: ['vsf-input vsf-joined vsf-trigger', !summary && 'vsf-blank'],
      'aria-label': name,
      'aria-haspopup': 'dialog',
      'aria-expanded': isOpen.value,
      'aria-controls': isOpen.value ? popupId : undefined,
      'aria-readonly': props.readonly || undefined,
      onClick(): void {
        // Safari does not focus a clicked button, and the tree closes by losing focus.
        focusSoon(props.id)
        if (isOpen.value) close()
        else open()
      },
    }
    return (
      <div
        class="vsf-anchor"
        onFocusout={onLeave(leave)}
        onKeydown={onKeydown}
        onPointerdown={() => (isPointing = true)}
      >
        {control('button', props, own, attrs, [
          summary || (props.placeholder ?? props.t('choose')),
          icon('open'),
        ])}
        {isOpen.value ? (
          <div
            ref={popup}
            id={popupId}
            class="vsf-input vsf-popup"
            role="dialog"
            aria-label={name}
            tabindex={-1}
          >
            {searchBox(props, search, focusTree)}
            {treeList(props, options.value, view)}
            {optionsStatus(
              nativeKit,
              props,
              !options.value.some(search.matches),
              search.query.value,
            )}
            {summary ? clearButton(nativeKit, props) : null}
          </div>
        ) : (
          optionsStatus(nativeKit, props, false, search.query.value)
        )}
      </div>
    )
  }
})
