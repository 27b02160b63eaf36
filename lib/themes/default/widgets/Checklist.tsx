import { nextTick, ref } from 'vue'
import { includesValue } from '../../../core/json'
import { statefulWidget } from '../../kit/define'
import { choicesOf, heldValues } from '../../kit/choices/options'
import { useDrawnOptions } from '../../kit/choices/useDrawnOptions'
import { useSearch } from '../../kit/choices/useSearch'
import { choiceBox, choiceEntries } from './choiceGroup'
import { optionsStatus } from '../../kit/widgets/optionsStatus'
import { nativeKit } from '../primitives'
import { searchBox } from './searchBox'

const ROWS_IN_SIGHT = 8

/** A multi-select as checkboxes. In a `<select multiple>`, a plain click drops every earlier choice. */
export const Checklist = statefulWidget((props, attrs) => {
  const search = useSearch(props)
  const drawn = useDrawnOptions(props, search)
  const list = ref<HTMLElement>()

  const focusFrom = (index: number) =>
    [...list.value!.querySelectorAll('input')]
      .slice(index)
      .find((box) => !box.disabled)
      ?.focus()

  async function showMore(): Promise<void> {
    const firstNew = drawn.limit.value
    drawn.showMore()
    await nextTick()
    focusFrom(firstNew)
  }

  /** What is ticked may be scrolled or searched out of sight. */
  function summary() {
    const values = heldValues(props)
    const labels = choicesOf(props.options)
      .filter(({ value }) => includesValue(values, value))
      .map(({ label }) => label)
    return labels.length ? (
      <div class="vsf-note vsf-wide vsf-clamped">{labels.join(', ')}</div>
    ) : null
  }

  return () => {
    const { id, t } = props
    const { options, hasMore } = drawn.list()
    // The field's label points to `id`. On a checkbox, a click on the label would tick it.
    const box = searchBox(props, search, () => focusFrom(0), {
      id,
      placeholder: props.placeholder ?? t('search'),
    })
    return choiceBox(
      props,
      'vsf-checklist',
      { id: box ? undefined : id, ...attrs },
      [
        box,
        <div
          ref={list}
          class="vsf-input vsf-scrolling"
          // Disabled boxes take no focus, and the keyboard must still be able to scroll.
          tabindex={props.disabled ? 0 : -1}
          hidden={!options.length}
        >
          {choiceEntries(nativeKit, props, options, `${id}-choice`)}
          {hasMore ? (
            <button type="button" class="vsf-link" onClick={showMore}>
              {t('more')}
            </button>
          ) : null}
        </div>,
        optionsStatus(nativeKit, props, !options.length, search.query.value),
        choicesOf(props.options).length > ROWS_IN_SIGHT ? summary() : null,
      ],
    )
  }
})
