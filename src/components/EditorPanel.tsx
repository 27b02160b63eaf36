import { defineComponent, ref, type PropType } from 'vue'
import TextEditor from '../editor/TextEditor'
import { download } from '../json/download'
import { summarize } from '../json/parse'
import { fileNameOf, toFile } from '../text/file'
import type { TextDocument } from '../work/document'

export default defineComponent({
  name: 'EditorPanel',
  props: {
    document: { type: Object as PropType<TextDocument>, required: true },
    scheme: { type: String, required: true },
  },
  emits: { open: (file: File) => file instanceof File },
  setup(props, { emit }) {
    const isExpanded = ref(true)
    const picker = ref<HTMLInputElement>()

    function openPicked(event: Event) {
      const input = event.target as HTMLInputElement
      if (input.files?.[0]) emit('open', input.files[0])
      // Lets the same file be picked again.
      input.value = ''
    }

    function save() {
      const { name, text } = toFile(props.document)
      download(name, text)
    }

    return () => {
      const { name, format, file, data, problem, refusal, warnings } =
        props.document
      return (
        <section
          class={['pg-panel', { 'pg-collapsed': !isExpanded.value }]}
          aria-label={`${name} document`}
          data-document={name}
        >
          <div class="pg-panel-bar">
            <h2>
              <button
                type="button"
                class="pg-panel-toggle"
                aria-expanded={isExpanded.value}
                onClick={() => (isExpanded.value = !isExpanded.value)}
              >
                {name}
              </button>
            </h2>
            <span class="pg-panel-file" title={file?.name}>
              {file ? fileNameOf(props.document) : format.toUpperCase()}
            </span>
            <input type="file" hidden ref={picker} onChange={openPicked} />
            <button
              type="button"
              class="pg-button pg-quiet"
              aria-label={`Open ${name} file`}
              onClick={() => picker.value?.click()}
            >
              Open
            </button>
            <button
              type="button"
              class="pg-button pg-quiet"
              aria-label={`Download ${name}`}
              disabled={!!problem || !!refusal || data === undefined}
              onClick={save}
            >
              Download
            </button>
          </div>
          <TextEditor document={props.document} scheme={props.scheme} />
          <div role="status">
            {problem && (
              <p class="pg-panel-message pg-error">
                {problem} The form keeps the last good {name}.
              </p>
            )}
            {warnings.length > 0 && (
              <p class="pg-panel-message pg-warning">{summarize(warnings)}</p>
            )}
          </div>
        </section>
      )
    }
  },
})
