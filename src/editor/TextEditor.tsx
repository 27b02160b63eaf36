import {
  defineComponent,
  onBeforeUnmount,
  onMounted,
  ref,
  shallowRef,
  watch,
  watchEffect,
  type PropType,
} from 'vue'
import type { TextDocument } from '../work/document'
import type { Editor } from './monaco'
import { replaceText } from './replace-text'

const afterPaint = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

export default defineComponent({
  name: 'TextEditor',
  props: {
    document: { type: Object as PropType<TextDocument>, required: true },
    scheme: { type: String, required: true },
  },
  setup(props) {
    const host = ref<HTMLElement>()
    const monaco = shallowRef<typeof import('./monaco')>()
    const failed = ref(false)
    const fencesRemoved = ref(0)
    let editor: Editor | undefined
    let isReplacing = false

    function attach(created: Editor) {
      editor = created
      // Line feeds on every system, as in the document's text.
      created.getModel()?.setEOL(0)
      created.onDidChangeModelContent(() => {
        if (isReplacing) return
        const typed = created.getValue()
        props.document.setText(typed)
        // The document took off a fence, and its text may be the same as before.
        if (props.document.text !== typed) fencesRemoved.value++
      })
      created.onDidFocusEditorText(() => props.document.setHasCursor(true))
      created.onDidBlurEditorText(() => props.document.setHasCursor(false))
    }

    onMounted(async () => {
      await afterPaint()
      monaco.value = await import('./monaco').catch(() => undefined)
      failed.value = !monaco.value
      if (!monaco.value || !host.value) return
      const { text, format, name } = props.document
      attach(
        monaco.value.createEditor(host.value, text, format, `${name} editor`),
      )
    })
    onBeforeUnmount(() => editor?.dispose())

    watchEffect(() => monaco.value?.setScheme(props.scheme))
    watch(
      () => props.document.format,
      (format) => {
        const model = editor?.getModel()
        if (model) monaco.value?.setLanguage(model, format)
      },
    )
    watch(
      [() => props.document, () => props.document.text, fencesRemoved],
      ([document, text], [previous]) => {
        if (!editor) return
        isReplacing = true
        // Undo must not bring back another demo's text.
        if (document === previous) replaceText(editor, text)
        else {
          editor.setValue(text)
          editor.getModel()?.setEOL(0)
          editor.setScrollTop(0)
          document.setHasCursor(editor.hasTextFocus())
        }
        isReplacing = false
      },
    )

    return () => (
      <div class="pg-editor">
        <div class="pg-editor-host" ref={host} />
        {!monaco.value && (
          <p class="pg-editor-wait">
            {failed.value
              ? 'The editor could not be loaded. Reload the page to try again.'
              : 'Loading the editor…'}
          </p>
        )}
      </div>
    )
  },
})
