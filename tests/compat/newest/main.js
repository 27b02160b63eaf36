import { createApp, h, ref, version } from 'vue'
import SchemaForm from 'vue3-json-schema-form'
import elementPlusTheme from 'vue3-json-schema-form/element-plus'
import 'vue3-json-schema-form/element-plus/style'
import gallery from './gallery.json'

const { schema, uiSchema } = gallery
const value = ref(gallery.value)

window.app = { version, value }
createApp(() =>
  h(SchemaForm, {
    schema,
    uiSchema,
    lazy: false,
    theme: location.search === '?element-plus' ? elementPlusTheme : undefined,
    value: value.value,
    onChange: (next) => (value.value = next),
  }),
).mount('#app')
