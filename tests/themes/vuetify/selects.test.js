import { settle } from '../../support/openForm'
import { vuetifyDriver as driver } from '../contract/drivers/vuetify'
import { openField } from './open'
import { standInForBrowser } from './plugin'

const text = { type: 'string' }
const towns = Array.from({ length: 20 }, (_, index) => `Town ${index}`)
const places = [
  { value: 'Oslo', label: 'Oslo county', children: ['Oslo'] },
  { label: 'South', options: ['Faro'] },
]

describe('Vuetify theme’s selects', () => {
  standInForBrowser()

  test('a search that hides the choice, and is then left, keeps it', async () => {
    const form = await openField({ schema: { enum: towns }, value: 'Town 3' })
    expect(document.querySelector('.v-menu')).toBeNull()
    await driver.search(form.field('/it'), '19')
    expect(await driver.offered(form.field('/it'))).toEqual(['Town 19'])
    document.activeElement.blur()
    await settle()
    expect(driver.chosen(form.field('/it'))).toEqual(['Town 3'])
    expect(await driver.offered(form.field('/it'))).toEqual(towns)
    expect(form.changes).toEqual([])
  })

  test('an options function is asked for typed text only', async () => {
    const options = jest.fn(async () => ['Oslo', 'Faro'])
    const form = await openField({
      schema: text,
      ui: { widget: 'select', options },
      value: 'Oslo',
    })
    await driver.choose(form.field('/it'), 'Faro')
    expect(form.value.it).toBe('Faro')
    expect(options).toHaveBeenCalledTimes(1)
  })

  test('a tree indents its levels, in which a value may repeat', async () => {
    const form = await openField({
      schema: text,
      ui: { widget: 'tree-select', options: places },
    })
    expect(await driver.offered(form.field('/it'))).toEqual([
      'Oslo county',
      'Oslo',
      'Faro',
    ])
    expect(
      [...document.querySelectorAll('[role=option]')].map(
        ({ style }) => !!style.paddingInlineStart,
      ),
    ).toEqual([false, true, true])
    await driver.choose(form.field('/it'), 'Oslo')
    expect(form.value.it).toBe('Oslo')
    expect(driver.chosen(form.field('/it'))).toEqual(['Oslo'])
  })

  test('a cascader that is left halfway is incomplete', async () => {
    const form = await openField({
      schema: text,
      ui: { widget: 'cascader', options: places },
    })
    await driver.cascade(form.field('/it'), ['Oslo county'])
    const [box] = form.all('/it', '[role=combobox]')
    box.focus()
    box.blur()
    await settle()
    await settle()
    expect(form.errorsAt('/it')).toEqual(['This is not complete'])
    expect(form.value).toEqual({})
  })
})
