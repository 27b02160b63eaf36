<script setup>
import SchemaForm, { defaultTheme } from 'vue3-json-schema-form'
import gallery from '../gallery.json'

const { schema, uiSchema } = gallery
const theme = useRoute().query.theme === 'default' ? defaultTheme : undefined
const value = ref(structuredClone(gallery.value))
</script>

<template>
  <SchemaForm
    v-model="value"
    locale="de"
    :theme="theme"
    :schema="schema"
    :ui-schema="uiSchema"
    :lazy="false"
  />
  <pre>{{ value }}</pre>
</template>
