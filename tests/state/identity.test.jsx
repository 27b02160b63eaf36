import {
  h,
  markRaw,
  nextTick,
  reactive,
  readonly,
  ref,
  shallowRef,
  toRaw,
  watch,
} from 'vue'
import SchemaForm from 'vue3-json-schema-form'
import { mountApp, openForm, settle, userOf } from '../support/openForm'
import { deepFreeze, list, number, object, string } from '../support/schemas'

const schema = object({
  name: string,
  size: number,
  home: object({ town: string }),
  pets: list(object({ name: string, age: number })),
})
const record = () => ({
  name: 'Ada',
  home: { town: 'Ely' },
  pets: [{ name: 'Rex' }, { name: 'Tom' }],
})

/** jsdom has no idle callback, so the form falls back on a shorter timer than this. */
async function idleTurns(count) {
  while (count--) await new Promise((resolve) => setTimeout(resolve, 60))
}

describe('editing in place', () => {
  test.each([
    ['a ref', ref, (value) => value],
    ['a plain object', shallowRef, (value) => value],
    ['a raw-marked object', ref, markRaw],
  ])('%s keeps its identity, with one call per edit', async (_, hold, wrap) => {
    const value = wrap(record())
    const { home } = value
    const form = await openForm({ schema, value, hold })
    await form.fill('/home/town', 'York')
    await form.press('/pets', 'add')
    expect(form.changes.map(toRaw)).toEqual([value, value])
    expect(toRaw(form.changes[0])).toBe(value)
    expect(value.home).toBe(home)
    expect(home.town).toBe('York')
    expect(form.field('/pets/2')).toBeDefined()
  })

  test('the app’s own watchers hear of an edit', async () => {
    const value = reactive(record())
    const heard = jest.fn()
    watch(() => value.home.town, heard)
    await (await openForm({ schema, value })).fill('/home/town', 'York')
    expect(heard.mock.calls.map(([town]) => town)).toEqual(['York'])
  })

  test('changes from outside show at once, also to keys and rows that the form made', async () => {
    const form = await openForm({ schema, value: record() })
    await form.type('/size', '3')
    await form.press('/pets', 'add')
    await form.type('/pets/2/name', 'Bo')
    for (const [change, path, text] of [
      [(value) => (value.size = 4), '/size', '4'],
      [(value) => (value.pets[2].name = 'Jo'), '/pets/2/name', 'Jo'],
      [(value) => delete value.home.town, '/home/town', ''],
      [(value) => value.pets.push({ name: 'Al' }), '/pets/3/name', 'Al'],
    ]) {
      change(form.model.value)
      await nextTick()
      expect(form.control(path).value).toBe(text)
    }
  })

  test('typed text follows its row when the app reorders the list', async () => {
    const form = await openForm({ schema, value: record() })
    await form.type('/pets/0/age', 'old')
    form.model.value.pets.reverse()
    await settle()
    expect(form.control('/pets/1/name').value).toBe('Rex')
    expect(form.control('/pets/1/age').value).toBe('old')
    expect(form.control('/pets/0/age').value).toBe('')
  })

  test('a verdict sees what the app changed in a plain object', async () => {
    const value = record()
    const form = await openForm({ schema, value, hold: shallowRef })
    value.size = 'big'
    expect(await form.problems()).toEqual(['/size: Enter a number'])
    expect(form.control('/size').value).toBe('big')
  })

  test('a root that one widget draws keeps its identity', async () => {
    const value = ['x']
    await (
      await openForm({ schema: list({ enum: ['x', 'y'] }), value })
    ).choose('', 'y')
    expect(value).toEqual(['x', 'y'])
  })

  test('typing reaches a part that the app swapped in a plain object', async () => {
    const value = record()
    const form = await openForm({ schema, value, hold: shallowRef })
    value.home = { zip: '1' }
    await form.type('/home/town', 'York')
    expect(value.home).toEqual({ zip: '1', town: 'York' })
  })

  test('an object that stands in two places is edited in one', async () => {
    const form = await openForm({ schema, value: { pets: Array(2).fill({}) } })
    await form.type('/pets/0/name', 'Rex')
    expect(form.value.pets).toEqual([{ name: 'Rex' }, {}])
  })

  test('rows that the app replaces lose their typed text', async () => {
    const form = await openForm({ schema, value: record() })
    await form.type('/pets/0/age', 'old')
    form.model.value.pets = [{ name: 'Bo' }]
    expect([await form.problems(), form.control('/pets/0/age').value]).toEqual([
      [],
      '',
    ])
  })

  test('a large value is watched to its end once the form is idle', async () => {
    const pets = Array.from({ length: 400 }, () => ({ name: 'x' }))
    const form = await openForm({ schema, value: { pets } })
    await form.context.focus('/pets/399/name')
    const shown = () => form.control('/pets/399/name').value
    form.model.value.pets[399].name = 'early'
    await idleTurns(1)
    expect(shown()).toBe('early')
    form.model.value.pets[399].name = 'late'
    await nextTick()
    expect(shown()).toBe('late')
  })

  test('a wide object is watched to its end, keys that came meanwhile included', async () => {
    const keys = Array.from({ length: 400 }, (_, index) => [`k${index}`, 'x'])
    const form = await openForm({
      schema: { type: 'object' },
      value: Object.fromEntries(keys),
      lazy: false,
    })
    form.model.value.extra = 'early'
    await idleTurns(2)
    expect(document.querySelector('[name="/extra"]').value).toBe('early')
    form.model.value.extra = 'late'
    await nextTick()
    expect(document.querySelector('[name="/extra"]').value).toBe('late')
  })

  test('removing a row while a long list is still being subscribed to leaves no row unwatched', async () => {
    const pets = Array.from({ length: 160 }, () => ({ name: 'x' }))
    const form = await openForm({ schema, value: { pets }, lazy: false })
    await form.press('/pets/0', 'remove')
    await idleTurns(2)
    // Around the row at which subscribing paused.
    for (let index = 145; index < 155; index++) {
      form.model.value.pets[index].name = 'late'
      await nextTick()
      expect(form.control(`/pets/${index}/name`).value).toBe('late')
    }
  })

  test('refs inside a reactive value are read and written through', async () => {
    const name = ref('Ada')
    const form = await openForm({ schema, value: reactive({ name }) })
    expect(form.control('/name').value).toBe('Ada')
    await form.fill('/name', 'Bea')
    expect(name.value).toBe('Bea')
    expect(await form.problems()).toEqual([])
  })
})

describe('editing by copy', () => {
  test.each([
    ['immutable', (value) => ({ value, immutable: true })],
    ['frozen', (value) => ({ value: deepFreeze(value) })],
    ['frozen at the top', (value) => ({ value: Object.freeze(value) })],
    ['readonly', (value) => ({ value: readonly(value) })],
  ])(
    'an %s value is never written to, and shares what did not change',
    async (_, props) => {
      const value = record()
      const form = await openForm({ schema, ...props(value) })
      await form.type('/size', '1.50')
      await form.fill('/home/town', 'York')
      expect(form.value.pets).toBe(value.pets)
      await form.press('/pets/0', 'down')
      expect(value).toEqual(record())
      expect(form.value).toEqual({
        name: 'Ada',
        size: 1.5,
        home: { town: 'York' },
        pets: [{ name: 'Tom' }, { name: 'Rex' }],
      })
      expect(form.control('/size').value).toBe('1.50')
    },
  )

  test('a frozen part of a plain value is replaced by a copy', async () => {
    const value = record()
    const home = Object.freeze(value.home)
    const form = await openForm({ schema, value })
    await form.fill('/home/town', 'York')
    expect(form.value).toBe(value)
    expect([home.town, value.home.town]).toEqual(['Ely', 'York'])
  })
})

describe('a replaced value', () => {
  test('clears typed text, and gets its defaults', async () => {
    const form = await openForm({
      schema: object({ size: number, unit: { ...string, default: 'cm' } }),
      value: {},
    })
    await form.type('/size', 'lots')
    await form.setProps({ value: {} })
    expect(form.control('/size').value).toBe('')
    expect(form.value).toEqual({ unit: 'cm' })
  })

  test('is not a replacement when the app stores a copy of each edit', async () => {
    const value = ref({})
    const props = {
      schema: object({ size: number, unit: { ...string, default: 'cm' } }),
      onChange: (next) => (value.value = { ...next }),
    }
    const user = userOf(
      mountApp(() => <SchemaForm {...props} value={value.value} />),
    )
    await settle()
    await user.type('/size', '2.50')
    await user.clear('/unit')
    expect(user.control('/size').value).toBe('2.50')
    expect(value.value).toEqual({ size: 2.5 })
  })

  test('is not a replacement when a slow store catches up with earlier edits', async () => {
    const sent = []
    const unit = { ...string, default: 'cm' }
    const form = await openForm({
      schema: object({ size: number, unit }),
      value: { unit: 'm' },
      immutable: true,
      onChange: (next) => sent.push({ ...next }),
    })
    await form.clear('/unit')
    await form.type('/size', '1.50')
    for (const value of [...sent]) await form.setProps({ value })
    expect([sent.at(-1), form.control('/size').value]).toEqual([
      { size: 1.5 },
      '1.50',
    ])
  })

  test('with a new schema, neither fills the other’s defaults', async () => {
    const [first, second] = [{}, {}]
    const form = await openForm({
      schema: object({ a: { default: 1 } }),
      value: first,
    })
    await form.setProps({
      schema: object({ b: { default: 2 } }),
      value: second,
    })
    expect([first, second]).toEqual([{ a: 1 }, { b: 2 }])
  })
})

describe('from a template', () => {
  const openTemplate = async (template, state) => {
    const App = {
      components: { SchemaForm },
      template,
      setup: () => ({
        schema: object({ name: string }, { required: ['name'] }),
        ...state,
      }),
    }
    const user = userOf(mountApp(() => h(App)))
    await settle()
    return user
  }

  test.each(['v-model', 'v-model:value'])(
    '%s creates and edits the value',
    async (directive) => {
      const data = ref()
      const changed = jest.fn()
      const user = await openTemplate(
        `<SchemaForm :schema="schema" ${directive}="data" @change="changed" />`,
        { data, changed },
      )
      await user.fill('/name', 'Ada')
      user
        .control('/name')
        .dispatchEvent(new Event('change', { bubbles: true }))
      expect(data.value).toEqual({ name: 'Ada' })
      expect(changed).toHaveBeenCalledTimes(1)
    },
  )

  test('an unwrapped contextRef and a template ref both give the context', async () => {
    const [context, component] = [ref({}), ref()]
    const user = await openTemplate(
      '<SchemaForm ref="component" :schema="schema" :value="data" :contextRef="context" /><p>{{ context.dirty }}</p>',
      { context, component, data: {} },
    )
    expect((await context.value.doValidate()).valid).toBe(false)
    await user.fill('/name', 'Ada')
    expect((await component.value.doValidate()).valid).toBe(true)
    expect(user.element.querySelector('p:last-child').textContent).toBe('true')
  })

  test('a callback gets the context', async () => {
    const take = jest.fn()
    await openTemplate('<SchemaForm :schema="schema" :contextRef="take" />', {
      take,
    })
    expect((await take.mock.calls[0][0].doValidate()).errors).toMatchObject([
      { path: '/name', keyword: 'required' },
    ])
  })
})
