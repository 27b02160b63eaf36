import { byText, choose, click, mountField, settle, texts } from './mountField'

const node = (label, children) => ({
  label,
  value: label.toLowerCase(),
  children,
})
const options = [
  node('Europe', [node('Oslo'), node('Rome')]),
  node('Asia', [node('Seoul')]),
]
const string = { type: 'string' }
const list = { type: 'array', items: string }

describe('tree-select', () => {
  const ui = { widget: 'tree-select', options }

  test('opens at its value, unfolds, and closes on Escape', async () => {
    const { field, held } = await mountField(string, ui, 'rome')
    const trigger = field.get('[role=combobox]')
    await click(trigger)
    expect(texts(field, '[role=dialog] label')).toEqual([
      'Europe',
      'Oslo',
      'Rome',
      'Asia',
    ])
    await click(field.get('button[aria-label=Asia]'))
    await click(byText(field, 'label', 'Seoul'))
    expect([held(), trigger.text()]).toEqual(['seoul', 'Seoul'])
    await field.get(':checked').trigger('keydown', { key: 'Escape' })
    await settle()
    expect(field.find('[role=dialog]').exists()).toBe(false)
    expect(document.activeElement).toBe(trigger.element)
  })

  test('holds a list, and keeps a value from outside the tree', async () => {
    const { field, held } = await mountField(list, ui, ['atlantis'])
    await click(field.get('[role=combobox]'))
    await click(byText(field, 'label', 'Asia'))
    expect(held()).toEqual(['atlantis', 'asia'])
    expect(field.get('[role=combobox]').text()).toBe('atlantis, Asia')
  })
})

describe('cascader', () => {
  const ui = { widget: 'cascader', options }

  test.each([
    [string, 'rome'],
    [list, ['europe', 'rome']],
  ])('for %j stores %j', async (schema, expected) => {
    const { field, held } = await mountField(schema, ui)
    await choose(field.get('select'), 'Europe')
    expect(held()).toBeUndefined()
    await choose(field.findAll('select')[1], 'Rome')
    expect(held()).toEqual(expected)
  })

  test('a loaded path adds no options of its own', async () => {
    const { field } = await mountField(list, ui, ['europe', 'rome'])
    expect(texts(field.get('select'), 'option')).toEqual([
      'Select…',
      'Europe',
      'Asia',
    ])
  })

  test('stopping short of a leaf drops the old value and is an error', async () => {
    const { field, held } = await mountField(string, ui, 'rome')
    await choose(field.get('select'), 'Asia')
    await field.get('select').trigger('focusout')
    await settle()
    expect(held()).toBeUndefined()
    expect(texts(field, '[data-role=error]')).toEqual(['This is not complete'])
  })

  test('shows a path from outside the tree', async () => {
    const { field } = await mountField(list, ui, ['europe', 'atlantis'])
    expect(field.get('select').element.selectedOptions[0].text).toBe(
      'europe / atlantis',
    )
  })
})
