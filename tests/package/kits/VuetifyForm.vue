<script setup lang="ts">
import { ref } from 'vue'
import SchemaForm, { type Theme } from 'vue3-json-schema-form'
import theme, { vuetifyTheme } from 'vue3-json-schema-form/vuetify'

const themes: Theme[] = [theme, vuetifyTheme]
const schema = { properties: { name: { type: 'string', minLength: 3 } } }
const value = ref({})
</script>

<template>
  <SchemaForm v-model="value" :schema="schema" :theme="themes[1]" />
  <pre>{{ value }}</pre>
</template>
