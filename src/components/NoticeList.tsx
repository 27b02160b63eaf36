import {
  defineComponent,
  onMounted,
  ref,
  type FunctionalComponent,
  type PropType,
} from 'vue'
import type { Notice, Notices } from '../notices'

const NoticeItem = defineComponent({
  name: 'NoticeItem',
  props: { notice: { type: Object as PropType<Notice>, required: true } },
  emits: ['dismiss'],
  setup(props, { emit }) {
    const box = ref<HTMLElement>()
    const dismiss = { label: 'Dismiss', run: () => emit('dismiss') }
    // On a narrow screen, the button that caused a notice may be far below it.
    onMounted(() => box.value?.scrollIntoView({ block: 'nearest' }))

    return () => {
      const { tone, text, link, actions = [] } = props.notice
      return (
        <div class={['pg-notice', `pg-${tone}`]} ref={box}>
          <p>{text}</p>
          {link && (
            <input
              readonly
              aria-label="Share link"
              value={link}
              onFocus={(event) => (event.target as HTMLInputElement).select()}
            />
          )}
          {[...actions, dismiss].map(({ label, run }) => (
            <button type="button" class="pg-button" onClick={run}>
              {label}
            </button>
          ))}
        </div>
      )
    }
  },
})

export const NoticeList: FunctionalComponent<{ notices: Notices }> = ({
  notices,
}) => (
  <div class="pg-notices" aria-live="polite">
    {notices.list().map(([topic, notice]) => (
      <NoticeItem
        key={topic + notice.text}
        notice={notice}
        onDismiss={() => notices.dismiss(topic)}
      />
    ))}
  </div>
)
NoticeList.props = ['notices']
