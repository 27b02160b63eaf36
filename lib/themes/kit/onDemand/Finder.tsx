import { defineComponent, onMounted, ref } from 'vue'
import type { FinderFrame, FinderResult, Part, Translate } from '../../contract'
import { adoptCss } from '../sheets/adoptCss'
import { css } from './finderCss'
import { VERBATIM } from '../input/verbatim'
import type { Kit } from '../primitives'
import { useCombobox } from './useCombobox'

const resultText = (result: FinderResult, t: Translate) => [
  <div class="vsf-finder-head">
    <b>{result.label}</b>{' '}
    {result.place ? <bdi class="vsf-finder-aside">{result.place}</bdi> : null}{' '}
    {result.deprecated ? (
      <i class="vsf-finder-aside">{t('deprecated')}</i>
    ) : null}{' '}
    {result.value ? (
      <code class="vsf-cut" dir="auto">
        {result.value}
      </code>
    ) : null}
  </div>,
  result.description ? (
    <div class="vsf-finder-aside vsf-cut" dir="auto">
      {result.description}
    </div>
  ) : null,
]

const marksOf = ({ kind }: FinderFrame, { target }: FinderResult) =>
  kind === 'picker'
    ? { 'data-role': 'field-choice', 'data-key': target }
    : { 'data-role': 'search-result', 'data-target': target }

function keepFocusInBox(event: Event): void {
  if (!(event.target instanceof HTMLInputElement)) event.preventDefault()
}

export const defineFinder = (kit: Kit): Part<FinderFrame> =>
  defineComponent(
    (props: { frame: FinderFrame }) => {
      adoptCss(css)
      const combobox = useCombobox(() => props.frame)
      const popup = ref<HTMLElement>()
      onMounted(() => {
        if (props.frame.kind !== 'picker') return
        popup.value!.querySelector('input')!.focus({ preventScroll: true })
        popup.value!.scrollIntoView?.({ block: 'nearest' })
      })

      const optionAttrs = (index: number) => ({
        id: combobox.optionId(index),
        role: 'option',
        'aria-selected': index === combobox.active(),
        onClick: () => combobox.pick(index),
      })

      function options() {
        const { frame } = props
        const { results, showMore, t } = frame
        return [
          ...results.map((result, index) => (
            <div
              class="vsf-finder-option"
              {...optionAttrs(index)}
              {...marksOf(frame, result)}
            >
              {resultText(result, t)}
            </div>
          )),
          showMore && (
            <div
              class="vsf-finder-option vsf-finder-more"
              {...optionAttrs(results.length)}
            >
              {t('more')}
            </div>
          ),
        ]
      }

      return () => {
        const { kind, id, label, query, onQuery, look, t } = props.frame
        const isPicker = kind === 'picker'
        const isOpen = combobox.isOpen()
        const hasOptions = isOpen && combobox.count() > 0
        const attrs = {
          id,
          ...VERBATIM,
          role: 'combobox',
          'data-role': isPicker ? 'field-search' : 'search',
          'aria-label': label,
          'aria-autocomplete': 'list',
          'aria-expanded': hasOptions,
          'aria-controls': `${id}-list`,
          'aria-activedescendant': hasOptions
            ? combobox.optionId(combobox.active())
            : undefined,
        }
        const box = kit.input({
          type: 'text',
          placeholder: label,
          attrs,
          text: query,
          onText: onQuery,
          size: look.size,
        })
        return (
          <div class={`vsf-finder vsf-finder-${kind}`} {...combobox.listeners}>
            {isPicker ? null : box}
            <div
              ref={popup}
              class="vsf-finder-popup"
              hidden={!isOpen}
              onMousedown={keepFocusInBox}
            >
              {isPicker ? box : null}
              <div
                id={`${id}-list`}
                class="vsf-finder-list"
                role="listbox"
                aria-label={label}
                tabindex={-1}
                hidden={!hasOptions}
              >
                {hasOptions ? options() : null}
              </div>
              <div class="vsf-finder-none" role="status">
                {isOpen && !hasOptions ? t('noOptions') : ''}
              </div>
            </div>
          </div>
        )
      }
    },
    { props: ['frame'] },
  )
