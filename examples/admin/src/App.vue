<script setup>
import { ref } from 'vue'
import UserDialog from './UserDialog.vue'
import { useUsers } from './users'

const users = useUsers()
const editedId = ref()
</script>

<template>
  <main class="mx-auto max-w-2xl p-6">
    <h1 class="mb-4 text-2xl font-semibold">Users</h1>
    <ul class="divide-y divide-gray-200">
      <li
        v-for="user in users.all"
        :key="user.id"
        class="flex items-center justify-between py-2"
      >
        <span>{{ user.name }}, {{ user.role }}</span>
        <el-button :aria-label="`Edit ${user.name}`" @click="editedId = user.id"
          >Edit</el-button
        >
      </li>
    </ul>
    <UserDialog :user-id="editedId" @close="editedId = undefined" />
  </main>
</template>
