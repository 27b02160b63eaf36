<script setup>
import { ref, watch } from 'vue'
import SchemaForm from 'vue3-json-schema-form'
import elementPlusTheme from 'vue3-json-schema-form/element-plus'
import { useUsers } from './users'
import { schema, uiSchema } from './userSchema'

const props = defineProps({ userId: Number })
const emit = defineEmits(['close'])

const users = useUsers()
const form = ref()
const user = ref({})
const isLoading = ref(false)
const serverErrors = ref()

watch(
  () => props.userId,
  async (id) => {
    if (id === undefined) return
    isLoading.value = true
    serverErrors.value = undefined
    const loaded = await users.load(id)
    if (id !== props.userId) return
    user.value = loaded
    isLoading.value = false
  },
)

// The form is `submitting` until this promise settles.
async function save(payload) {
  serverErrors.value = await users.save(payload)
  if (!serverErrors.value) emit('close')
}
</script>

<template>
  <el-dialog
    :model-value="userId !== undefined"
    title="Edit user"
    width="min(640px, 95vw)"
    @close="emit('close')"
  >
    <SchemaForm
      ref="form"
      v-model="user"
      class="text-base"
      baseline="load"
      :theme="elementPlusTheme"
      :schema="schema"
      :ui-schema="uiSchema"
      :disabled="isLoading"
      :extra-errors="serverErrors"
      @submit="save"
    >
      <div class="flex justify-end">
        <el-button @click="emit('close')">Cancel</el-button>
        <el-button
          type="primary"
          native-type="submit"
          :disabled="!form?.dirty"
          :loading="form?.submitting"
          >Save</el-button
        >
      </div>
    </SchemaForm>
  </el-dialog>
</template>
