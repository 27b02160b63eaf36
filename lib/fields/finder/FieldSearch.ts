import { computed, defineComponent, h, type Component } from 'vue'
import { useFieldContext } from '../../context'
import { nodeAt } from '../../state/tree/paths'
import type { FinderFrame } from '../../themes/contract'
import { indexFields } from './searchIndex'
import { useFinder } from './useFinder'

/** Finds fields by key, title, description or value, and takes the user to one. It writes nothing. */
export const FieldSearch = defineComponent({
  name: 'FieldSearch',
  setup() {
    const { form, theme, look } = useFieldContext()
    const { env, root, focus } = form
    // Only read by the search box, so typing in a field never pays for it.
    const index = computed(() => {
      env.store.changes.track()
      root.renderSignal.track()
      return indexFields(root)
    })
    const finder = useFinder((query) => (query.trim() ? index.value : []))
    // The index is built between the click and the first key, when no one waits for it.
    const onFocus = () => setTimeout(() => index.value)

    return () => {
      const frame: FinderFrame = {
        ...finder.frame(),
        kind: 'search',
        id: `${env.settings.id}-search`,
        label: env.t('searchFields'),
        choose({ target }) {
          finder.onQuery('')
          void focus.moveTo(nodeAt(root, target))
        },
        onFocus,
        close: () => finder.onQuery(''),
        look: look.value,
        t: env.t,
      }
      return h(theme.value.Finder as Component, { frame })
    }
  },
})
