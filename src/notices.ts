import { shallowReactive } from 'vue'

export interface Notice {
  tone: 'info' | 'warning' | 'error'
  text: string
  /** An address to copy. */
  link?: string
  actions?: { label: string; run(): void }[]
}

/** Messages above the form. A new one replaces the last on its topic. */
export function createNotices() {
  const byTopic = shallowReactive(new Map<string, Notice>())
  return {
    list: () => [...byTopic],
    show: (topic: string, notice: Notice) => void byTopic.set(topic, notice),
    dismiss: (topic: string) => void byTopic.delete(topic),
    clear: () => byTopic.clear(),
  }
}

export type Notices = ReturnType<typeof createNotices>
