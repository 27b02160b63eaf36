<script setup>
import SchemaForm from 'vue3-json-schema-form'

const schema = {
  title: 'Anmeldung',
  type: 'object',
  required: ['name'],
  properties: {
    name: { title: 'Name', type: 'string', minLength: 2 },
    ticket: { title: 'Ticket', enum: ['Tag', 'Woche'], default: 'Tag' },
    arrival: { title: 'Anreise', type: 'string', format: 'date' },
    donation: { title: 'Spende', type: 'number', default: 2.5 },
    guests: { title: 'Gäste', type: 'array', items: { type: 'string' } },
  },
}
const uiSchema = { cols: 2 }

const value = ref({})
const sent = ref()
</script>

<template>
  <SchemaForm
    v-model="value"
    locale="de"
    :schema="schema"
    :ui-schema="uiSchema"
    @submit="sent = $event"
  >
    <el-button type="primary" native-type="submit">Senden</el-button>
  </SchemaForm>
  <p v-if="sent" role="status">Danke, {{ sent.name }}: {{ sent.ticket }}</p>
</template>
