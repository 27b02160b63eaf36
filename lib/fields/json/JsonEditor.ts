import { defineComponent, h, type Component, type PropType } from 'vue'
import { useFieldContext } from '../../context'
import { isContainer } from '../../core/json'
import { setValue } from '../../state/edits/values'
import type { FieldNode } from '../../state/tree/FieldNode'
import { idOf } from '../../state/tree/paths'
import { isDisabled, isReadonly } from '../../state/tree/uiConditions'
import type { ControlAria, JsonTextFrame } from '../../themes/contract'
import { controlEvents } from '../widgets/events'
import { parseJson } from './parseJson'

/** An object or list as its JSON text. While the text has a fault, the value stays as it last was. */
export const JsonEditor = defineComponent({
  name: 'JsonEditor',
  props: {
    node: { type: Object as PropType<FieldNode>, required: true },
    aria: { type: Object as PropType<ControlAria>, required: true },
  },
  setup(props) {
    const context = useFieldContext()
    const { editor } = context.form

    function onText(shown: string): void {
      const { node } = props
      const parsed = parseJson(shown)
      if (!parsed.problem && isContainer(parsed.value))
        return setValue(editor, node, parsed.value, {
          draft: { shown },
          isTyping: true,
        })
      const wanted =
        node.descriptor.kind === 'array' ? 'wantArray' : 'wantObject'
      editor.edit(node, () => {}, {
        draft: parsed.problem
          ? { shown, ...parsed }
          : { shown, problem: wanted },
      })
    }

    return () => {
      const { node, aria } = props
      node.trackValue()
      const { shown } = node.input.draft ?? {}
      const blank = node.descriptor.kind === 'array' ? [] : {}
      const frame: JsonTextFrame = {
        id: `${idOf(node)}-json`,
        aria,
        text:
          typeof shown === 'string'
            ? shown
            : JSON.stringify(node.value ?? blank, null, 2),
        disabled: isDisabled(node),
        readonly: isReadonly(node),
        onText,
        onBlur: controlEvents(node, context).onBlur,
        look: context.look.value,
      }
      return h(context.theme.value.JsonText as Component, { frame })
    }
  },
})
