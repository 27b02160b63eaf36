<script setup lang="ts">
import { ref } from 'vue'
import SchemaForm, { type FormContext } from 'vue3-json-schema-form'

const person = ref({ name: 'Ada' })
const form = ref<Partial<FormContext>>({})
const schema = { type: 'object' }
</script>

<template>
  <SchemaForm
    v-model="person"
    :schema="schema"
    :context-ref="form"
    @change="(next) => next.name"
    @invalid="(errors) => errors[0].path"
  >
    <template #field:name="{ text }">{{ text.trim() }}</template>
    <template #group-header="header">
      <!-- @vue-expect-error a group has no label -->
      <b :title="header.label">{{ header.title }}</b>
    </template>
    <template #default="{ isLastStep }">{{ isLastStep }}</template>
  </SchemaForm>
  <!-- @vue-expect-error there is no such size -->
  <SchemaForm :schema="schema" size="huge" />
</template>
