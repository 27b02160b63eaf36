import { defineStore } from 'pinia'
import { ref } from 'vue'

const networkDelay = () => new Promise((resolve) => setTimeout(resolve, 200))

/** Holds the users in memory, and answers late, as a server would. */
export const useUsers = defineStore('users', () => {
  const all = ref([
    { id: 1, name: 'Ada', email: 'ada@example.com', role: 'Admin' },
    { id: 2, name: 'Ben', email: 'ben@example.com', role: 'Viewer' },
  ])

  async function load(id) {
    await networkDelay()
    return { ...all.value.find((user) => user.id === id) }
  }

  /** Gives errors by field, if there are any. */
  async function save(user) {
    await networkDelay()
    if (
      all.value.some(({ id, email }) => id !== user.id && email === user.email)
    )
      return { email: 'This address is taken' }
    all.value = all.value.map((old) => (old.id === user.id ? user : old))
  }

  return { all, load, save }
})
