import { byText, click, describeThemes } from './themes'

const towns = (length) => Array.from({ length }, (_, index) => `Town ${index}`)
const several = (items) => ({ type: 'array', uniqueItems: true, items })

describeThemes(({ driver, openField }) => {
  test('a long multi-select is searched, and each click adds to the earlier choices', async () => {
    const form = await openField({
      schema: several({ enum: [...towns(12), 'Évora'] }),
      value: ['Town 9'],
    })
    const field = form.field('/it')
    expect(field.querySelector('select')).toBeNull()
    await driver.choose(field, 'Town 2')
    await driver.search(field, 'evo')
    expect(await driver.offered(field)).toEqual(['Évora'])
    await driver.choose(field, 'Évora')
    expect(form.value.it).toEqual(['Town 9', 'Town 2', 'Évora'])
  })

  test.each([3, 30])(
    'a click on the label of %i choices ticks none',
    async (length) => {
      const form = await openField({
        schema: several({ enum: towns(length) }),
        ui: { widget: 'select' },
      })
      await click(byText(form.field('/it'), 'label', 'It'))
      expect(form.changes).toEqual([])
    },
  )

  test('a heading finds its group, where a disabled choice stays so', async () => {
    const options = [
      { label: 'North', options: towns(20) },
      { label: 'South', options: ['Faro', { value: 'Sines', disabled: true }] },
    ]
    const form = await openField({
      schema: several({ type: 'string' }),
      ui: { widget: 'select', options },
    })
    const field = form.field('/it')
    await driver.search(field, 'south')
    expect(await driver.offered(field)).toEqual(['Faro', 'Sines'])
    await driver.choose(field, 'Sines')
    await driver.choose(field, 'Faro')
    expect(form.value.it).toEqual(['Faro'])
  })

  test('choices from one remote search survive the next', async () => {
    const options = async (_, search) => (search ? ['New York'] : ['Oslo'])
    const form = await openField({
      schema: several({ type: 'string' }),
      ui: { widget: 'select', options },
    })
    const field = form.field('/it')
    await driver.choose(field, 'Oslo')
    await driver.search(field, 'nyc')
    await driver.choose(field, 'New York')
    expect(form.value.it).toEqual(['Oslo', 'New York'])
  })

  test('of 10,000 choices, the first and the chosen are drawn, and the rest are in reach', async () => {
    const form = await openField({
      schema: several({ enum: towns(10_000) }),
      value: ['Town 9000'],
    })
    const field = form.field('/it')
    expect(await driver.offered(field)).toEqual([...towns(200), 'Town 9000'])
    expect(driver.chosen(field)).toEqual(['Town 9000'])
    await driver.choose(field, 'Town 9000')
    expect(await driver.offered(field)).toContain('Town 9000')
    await click(byText(document, 'button', 'Show more'))
    expect(await driver.offered(field)).toContain('Town 399')
    await driver.search(field, '9999')
    await driver.choose(field, 'Town 9999')
    expect(form.value.it).toEqual(['Town 9999'])
  })
})
