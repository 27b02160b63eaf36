<script setup lang="ts">
import { h, ref } from 'vue'
import SchemaForm from 'vue3-json-schema-form'
import { createTheme, type InputSpec } from 'vue3-json-schema-form/theme-kit'

const input = ({ attrs, text, onText, onBlur }: InputSpec) =>
  h('input', {
    ...attrs,
    class: 'own-input',
    value: text,
    onInput: (event: Event) => onText((event.target as HTMLInputElement).value),
    onBlur,
  })
const theme = createTheme({ name: 'own', primitives: { input } })
const schema = { properties: { name: { type: 'string', minLength: 3 } } }
const value = ref({})
</script>

<template>
  <SchemaForm v-model="value" :schema="schema" :theme="theme" />
  <pre>{{ value }}</pre>
</template>
