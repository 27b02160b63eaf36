import { byText, choose, click, mountField, settle, texts } from './mountField'

const sizes = { type: 'string', enum: ['S', 'M', 'L'] }
const sizeList = { type: 'array', uniqueItems: true, items: sizes }
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

describe('select', () => {
  test('keeps the type of a value, and clears through the blank option', async () => {
    const { field, held } = await mountField(
      { enum: [0, false, 'x'] },
      { widget: 'select' },
    )
    await choose(field.get('select'), '0')
    expect(held()).toBe(0)
    await field.get('select').setValue('')
    expect(held()).toBeUndefined()
  })

  test('draws option groups and disabled options', async () => {
    const options = [
      {
        label: 'Fruit',
        children: ['Apple', { value: 'Fig', label: 'Fig', disabled: true }],
      },
      { label: 'Roots', children: ['Beet'] },
    ]
    const { field, held } = await mountField(
      { type: 'string' },
      { widget: 'select', options },
    )
    expect(texts(field, 'optgroup[label=Fruit] :disabled')).toEqual(['Fig'])
    await choose(field.get('select'), 'Beet')
    expect(held()).toBe('Beet')
  })

  test('a multiple one appends to the order that is there', async () => {
    const { field, held } = await mountField(sizeList, { widget: 'select' }, [
      'L',
      'M',
    ])
    expect(field.find('select').exists()).toBe(false)
    await click(byText(field, 'label', 'S'))
    expect(held()).toEqual(['L', 'M', 'S'])
  })

  test('a long one is searched without regard to case or accents, and keeps its choice', async () => {
    const names = [
      ...Array.from({ length: 20 }, (_, n) => `Town ${n}`),
      'Évora',
    ]
    const { field, held } = await mountField({ enum: names }, {}, 'Town 3')
    expect(field.get('input,select').element.tagName).toBe('SELECT')
    await field.get('[type=search]').setValue('evo')
    expect(texts(field, 'option')).toEqual(['Select…', 'Town 3', 'Évora'])
    await choose(field.get('select'), 'Évora')
    expect(held()).toBe('Évora')
    await field.get('[type=search]').setValue('zzz')
    expect(field.text()).toContain('Nothing found')
  })

  test('shows what an options function finds, whatever the labels', async () => {
    const options = async (_, search) => (search ? ['New York'] : ['Oslo'])
    const { field } = await mountField(
      { type: 'string' },
      { widget: 'select', options },
    )
    await field.get('[type=search]').setValue('nyc')
    await wait(500)
    expect(texts(field, 'option')).toEqual(['Select…', 'New York'])
  })

  test('refuses a change when read-only', async () => {
    const { field, held } = await mountField(
      sizes,
      { widget: 'select', readonly: true },
      'M',
    )
    await choose(field.get('select'), 'L')
    expect(held()).toBe('M')
    expect(field.get('select').element.selectedOptions[0].text).toBe('M')
  })
})

test.each(['select', 'radio', 'tree-select', 'cascader'])(
  '%s shows loading and failure, and tries again',
  async (widget) => {
    let reject
    const options = jest
      .fn(async () => ['Oslo'])
      .mockImplementationOnce(() => new Promise((_, fail) => (reject = fail)))
    const { field } = await mountField({ type: 'string' }, { widget, options })
    expect(field.text()).toContain('Loading…')
    reject(new Error('offline'))
    await settle()
    expect(field.get('[role=alert]').text()).toContain('Could not load')
    await click(byText(field, 'button', 'Try again'))
    await wait(500)
    expect(options).toHaveBeenCalledTimes(2)
    expect(field.text()).not.toMatch(/Could not load|Loading/)
  },
)

describe('radio', () => {
  test.each(['plain', 'bordered', 'button'])(
    '%s ones are picked and cleared',
    async (variant) => {
      const { field, held } = await mountField(sizes, {
        widget: 'radio',
        additionProps: { variant, size: 'mini' },
      })
      expect(
        field.get('[role=radiogroup].vsf-mini').attributes('variant'),
      ).toBeUndefined()
      await click(byText(field, 'label', 'M'))
      expect(held()).toBe('M')
      await click(byText(field, 'button', 'Clear'))
      expect(held()).toBeUndefined()
      expect(field.find(':checked').exists()).toBe(false)
    },
  )

  test('is disabled singly or as a group', async () => {
    const options = ['S', { value: 'M', label: 'M', disabled: true }]
    const single = await mountField(
      { type: 'string' },
      { widget: 'radio', options },
    )
    expect(single.field.findAll('input:disabled')).toHaveLength(1)
    const group = await mountField(sizes, { widget: 'radio', disabled: true })
    expect(group.field.findAll('input:disabled')).toHaveLength(3)
  })
})

describe('checkbox and switch', () => {
  test('a group toggles one value and keeps the order of the rest', async () => {
    const { field, held } = await mountField(sizeList, { widget: 'checkbox' }, [
      'L',
      'M',
    ])
    await click(byText(field, 'label', 'S'))
    await click(byText(field, 'label', 'M'))
    expect(held()).toEqual(['L', 'S'])
  })

  test('an absent value whose default is true is neither on nor off', async () => {
    const { field, value } = await mountField(
      { type: 'boolean', default: true },
      {},
      undefined,
      { defaults: 'placeholder' },
    )
    expect(field.get('input').element.indeterminate).toBe(true)
    value.value.thing = false
    await settle()
    expect(field.get('input').element.indeterminate).toBe(false)
  })

  test('a switch is turned on by its label', async () => {
    const { field, held } = await mountField(
      { type: 'boolean' },
      { widget: 'switch' },
    )
    await click(field.get('label'))
    expect(held()).toBe(true)
    expect(field.get('[role=switch]').element.checked).toBe(true)
  })
})

test.each([
  ['checkbox', { type: 'boolean' }],
  ['switch', { type: 'boolean' }],
  ['checkbox', sizeList],
  ['radio', sizes],
  ['rate', { type: 'integer' }],
])('a read-only %s ignores a click', async (widget, schema) => {
  const { field, held } = await mountField(schema, { widget, readonly: true })
  await click(field.get('input'))
  expect(held()).toBeUndefined()
  expect(field.get('input').element.checked).toBe(false)
})
