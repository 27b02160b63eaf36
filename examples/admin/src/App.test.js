import userEvent from '@testing-library/user-event'
import { cleanup, configure, render, screen } from '@testing-library/vue'
import { createPinia } from 'pinia'
import { afterEach, expect, test } from 'vitest'
import App from './App.vue'

configure({ asyncUtilTimeout: 20_000 })
afterEach(cleanup)

test('a name that is too short is refused, and a good one is saved', async () => {
  const user = userEvent.setup()
  render(App, { global: { plugins: [createPinia()] } })
  await user.click(screen.getByLabelText('Edit Ada'))
  const name = await screen.findByDisplayValue('Ada')

  await user.clear(name)
  await user.type(name, 'E{Enter}')
  expect(await screen.findByText(/2 characters/)).toBeTruthy()

  await user.type(name, 've{Enter}')
  expect(await screen.findByText('Eve, Admin')).toBeTruthy()
})
