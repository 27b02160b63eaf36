import {
  computed,
  defineComponent,
  h,
  type Component,
  type PropType,
} from 'vue'
import { useFieldContext } from '../../context'
import { addKey } from '../../state/edits/keys'
import type { FieldNode } from '../../state/tree/FieldNode'
import { idOf, labelOf } from '../../state/tree/paths'
import { childSources } from '../../state/uiSchema/sources'
import { SchemaCursor } from '../../state/uiSchema/SchemaCursor'
import type { FinderFrame } from '../../themes/contract'
import { candidateAt } from './candidates'
import { unsetKeys } from './unsetKeys'
import { useFinder } from './useFinder'

/** Lists the keys that an object could have, and adds the one that the user picks. */
export const FieldPicker = defineComponent({
  name: 'FieldPicker',
  props: { node: { type: Object as PropType<FieldNode>, required: true } },
  setup(props) {
    const { form, theme, look } = useFieldContext()
    const { env, editor, focus } = form
    const candidates = computed(() => {
      const { node } = props
      node.renderSignal.track()
      const { shape, sources } = node.descriptor
      return unsetKeys(node).flatMap((key) => {
        const cursor = new SchemaCursor(
          env.schema.resolver,
          shape.child(key),
          childSources(sources, shape, key),
          undefined,
        )
        return cursor.ui.hidden
          ? []
          : candidateAt(
              cursor,
              { target: key, key, above: '', value: undefined, depth: 0 },
              env,
            )
      })
    })
    const finder = useFinder(() => candidates.value)

    return () => {
      const { node } = props
      const frame: FinderFrame = {
        ...finder.frame(),
        kind: 'picker',
        id: `${idOf(node)}-picker`,
        label: [env.t('addField'), labelOf(node)].filter(Boolean).join(': '),
        choose({ target }) {
          node.drawing.setPicking(false)
          void focus.moveTo(addKey(editor, node, target))
        },
        close(returnsFocus) {
          node.drawing.setPicking(false)
          if (returnsFocus) void focus.moveTo(node, '[data-action=add-field]')
        },
        look: look.value,
        t: env.t,
      }
      return h(theme.value.Finder as Component, { frame })
    }
  },
})
