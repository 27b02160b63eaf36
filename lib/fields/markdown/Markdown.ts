import { defineComponent } from 'vue'

/** Draws Markdown as elements. */
export const Markdown = defineComponent({
  name: 'VsfMarkdown',
  props: { text: { type: String, required: true } },
  setup: (props) => () => props.text,
})
