import type { FunctionalComponent, VNode } from 'vue'
import type { Notices } from '../notices'

/** On a narrow screen, the button that caused a notice may be far below it. */
const reveal = ({ el }: VNode) =>
  (el as HTMLElement).scrollIntoView({ block: 'nearest' })

export const NoticeList: FunctionalComponent<{ notices: Notices }> = ({
  notices,
}) => (
  <div class="pg-notices" aria-live="polite">
    {notices.list().map(([topic, { tone, text, link, actions = [] }]) => (
      <div
        class={['pg-notice', `pg-${tone}`]}
        key={topic + text}
        onVnodeMounted={reveal}
      >
        <p>{text}</p>
        {link && (
          <input
            readonly
            aria-label="Share link"
            value={link}
            onFocus={(event) => (event.target as HTMLInputElement).select()}
          />
        )}
        {[
          ...actions,
          { label: 'Dismiss', run: () => notices.dismiss(topic) },
        ].map(({ label, run }) => (
          <button type="button" class="pg-button" onClick={run}>
            {label}
          </button>
        ))}
      </div>
    ))}
  </div>
)
NoticeList.props = ['notices']
