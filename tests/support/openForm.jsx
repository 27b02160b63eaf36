import { createApp, h, nextTick, ref, shallowRef, toRaw } from 'vue'
import SchemaForm from 'vue3-json-schema-form'

const CONTROL =
  ':is(input,select,textarea):not([data-role=key],[data-role=branch])'

const apps = []
let warnings = []
let prepareEach

export function closeForms() {
  for (const app of apps.splice(0)) app.unmount()
  document.body.replaceChildren()
  const seen = warnings
  warnings = []
  expect(seen).toEqual([])
}

afterEach(closeForms)

/** Lets Vue, lazily loaded modules and zero-length timers finish. */
export async function settle() {
  await nextTick()
  await new Promise((resolve) => setTimeout(resolve))
  await nextTick()
}

/** Prepares every app that the tests of a `describe` block mount, for instance with a plugin. */
export function prepareApps(prepare) {
  beforeAll(() => void (prepareEach = prepare))
  afterAll(() => void (prepareEach = undefined))
}

/** Mounts any render function. A Vue warning fails the test. */
export function mountApp(render, prepare) {
  const app = createApp({ render })
  app.config.warnHandler = (message) => warnings.push(message)
  prepareEach?.(app)
  prepare?.(app)
  const element = document.body.appendChild(document.createElement('div'))
  app.mount(element)
  apps.push(app)
  return element
}

/** What a user can do to the fields under an element, through the DOM marks alone. */
export function userOf(element) {
  const field = (path) =>
    [...element.querySelectorAll('[data-path]')].find(
      (wrapper) => wrapper.dataset.path === path,
    )
  const all = (path, selector) =>
    [...(field(path)?.querySelectorAll(selector) ?? [])].filter(
      (found) => found.closest('[data-path]').dataset.path === path,
    )
  function one(path, selector = CONTROL, index = 0) {
    const found = all(path, selector)[index]
    if (!found) throw new Error(`No ${selector} at "${path}"`)
    return found
  }
  async function enter(input, text) {
    input.value = text
    input.dispatchEvent(new Event('input', { bubbles: true }))
    await nextTick()
  }
  async function select(list, label) {
    const option = [...list.options].find((one) => one.text === label)
    if (!option) throw new Error(`No option "${label}"`)
    option.selected = !list.multiple || !option.selected
    list.dispatchEvent(new Event('change', { bubbles: true }))
    await settle()
  }
  async function retypeKey(input, text) {
    input.focus()
    await enter(input, text)
    input.blur()
    await settle()
  }

  const user = {
    element,
    field,
    all,
    control: (path, index) => one(path, CONTROL, index),
    button: (path, action) => one(path, `[data-action=${action}]`),
    paths: () =>
      [...element.querySelectorAll('[data-path]')].map(
        (wrapper) => wrapper.dataset.path,
      ),
    textAt: (path) => field(path)?.textContent ?? '',
    labelAt: (path) => one(path, 'label,legend').textContent,
    errorsAt: (path) =>
      all(path, '[data-role=error]').map((error) => error.textContent),
    branchesAt: (path) =>
      all(path, '[data-role=branch] option').map((option) => option.text),
    branchAt: (path) => one(path, '[data-role=branch]').selectedOptions[0].text,
    focusPath: () =>
      document.activeElement.closest('[data-path]')?.dataset.path,

    /** Replaces a box's text a key at a time, in whichever element has the focus. */
    async type(path, text) {
      one(path).focus()
      for (let length = 1; length <= text.length; length++)
        await enter(document.activeElement, text.slice(0, length))
      await settle()
    },
    /** Goes on typing in whichever element has the focus. */
    async typeOn(text) {
      for (const key of text)
        await enter(document.activeElement, document.activeElement.value + key)
      await settle()
    },
    /** Takes a key with its modifiers, such as `Shift+Enter`. */
    async pressKey(keys) {
      const [key, ...held] = keys.split('+').reverse()
      const [shiftKey, ctrlKey] = ['Shift', 'Control'].map((name) =>
        held.includes(name),
      )
      document.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', {
          key,
          shiftKey,
          ctrlKey,
          bubbles: true,
          cancelable: true,
        }),
      )
      await settle()
    },
    /** Sets a box's text at once, as pasting or a date picker does. */
    async fill(path, text, index) {
      const input = one(path, CONTROL, index)
      input.focus()
      await enter(input, text)
      await settle()
    },
    clear: (path) => user.fill(path, ''),
    async blur(path, index) {
      const input = one(path, CONTROL, index)
      input.focus()
      input.blur()
      await settle()
    },
    async check(path, on = true) {
      if (one(path).checked !== on) one(path).click()
      await settle()
    },
    async choose(path, label) {
      if (one(path).tagName === 'SELECT') return select(one(path), label)
      all(path, 'label')
        .find((option) => option.textContent.trim() === label)
        .click()
      await settle()
    },
    branch: (path, label, level = 0) =>
      select(one(path, '[data-role=branch]', level), label),
    async press(path, action) {
      const button = user.button(path, action)
      button.focus()
      button.click()
      await settle()
    },
    rename: (path, key) => retypeKey(one(path, '[data-role=key]'), key),
    async addKey(path, key) {
      await user.press(path, 'add')
      expect(document.activeElement.dataset.role).toBe('key')
      await retypeKey(document.activeElement, key)
    },
    async submit() {
      const event = new Event('submit', { bubbles: true, cancelable: true })
      element.querySelector('form').dispatchEvent(event)
      await settle()
      return event
    },
  }
  return user
}

/** Opens a form as an app would: the value in a ref, assigned on change. */
export async function openForm({
  value: initial,
  slots,
  hold = ref,
  prepare,
  ...given
}) {
  const props = shallowRef(given)
  const model = hold(initial)
  const contextRef = shallowRef()
  const changes = []
  const onChange = (next) => changes.push((model.value = next))
  const element = mountApp(
    () =>
      h(
        SchemaForm,
        { value: model.value, onChange, contextRef, ...props.value },
        slots,
      ),
    prepare,
  )
  await settle()
  return {
    ...userOf(element),
    model,
    changes,
    get value() {
      return toRaw(model.value)
    },
    get context() {
      return contextRef.value
    },
    validate: () => contextRef.value.doValidate(),
    /** The verdict's errors, as `path: message`. */
    async problems() {
      const { errors } = await contextRef.value.doValidate()
      return errors.map(({ path, message }) => `${path}: ${message}`)
    },
    async setProps(next) {
      const { value, ...rest } = next
      if ('value' in next) model.value = value
      props.value = { ...props.value, ...rest }
      await settle()
    },
  }
}
