import {
  accessibleDescription,
  accessibleName,
  byText,
  click,
  describeThemes,
} from './themes'

const schema = {
  type: 'object',
  required: ['name', 'city'],
  properties: {
    name: { type: 'string', title: 'Name' },
    city: { type: 'string', title: 'City' },
  },
}
const groups = [
  {
    name: 'who',
    title: 'Who',
    description: 'About you',
    fields: ['name'],
    class: 'mine',
  },
  { name: 'where', title: 'Where', fields: ['city'] },
]

describeThemes(({ open, openField }) => {
  const openGroups = (layout) =>
    open({ schema, uiSchema: { groups, layout }, value: {} })

  test('a group is named and described, and holds its fields', async () => {
    const form = await openGroups('sections')
    const group = form.element.querySelector('.mine')
    expect(group.matches('fieldset,[role=group]')).toBe(true)
    expect(accessibleName(group)).toBe('Who')
    expect(accessibleDescription(group)).toBe('About you')
    expect([...group.querySelectorAll('[data-path]')]).toEqual([
      form.field('/name'),
    ])
  })

  test('tabs show one group, count its errors and open for focus', async () => {
    const form = await openGroups('tabs')
    const tabs = () => [...form.element.querySelectorAll('[role=tab]')]
    expect(form.paths()).toEqual(['', '/name'])
    await click(tabs()[1])
    expect(form.paths()).toEqual(['', '/city'])
    await form.type('/city', 'Oslo')
    await form.submit()
    expect(form.focusPath()).toBe('/name')
    expect(tabs().map((tab) => tab.getAttribute('aria-selected'))).toEqual([
      'true',
      'false',
    ])
    expect(
      tabs().map((tab) => !!tab.querySelector('[aria-label="Errors: 1"]')),
    ).toEqual([true, false])
  })

  test('two forms with tabs share no ids', async () => {
    await openGroups('tabs')
    await openGroups('tabs')
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id)
    expect(ids).toEqual([...new Set(ids)])
  })

  test('a step checks its fields before moving on', async () => {
    const form = await openGroups('steps')
    const current = () =>
      form.element.querySelector('[aria-current=step]').textContent
    await form.press('', 'next')
    expect(form.errorsAt('/name')).toEqual(['This field is required'])
    expect(current()).toContain('Who')
    await form.type('/name', 'Ada')
    await form.press('', 'next')
    expect(current()).toContain('Where')
    expect(form.focusPath()).toBe('/city')
    await form.press('', 'back')
    expect(form.control('/name').value).toBe('Ada')
  })

  test('a table has a column for each field, and rows that can be edited and moved', async () => {
    const form = await openField({
      schema: { type: 'array', items: schema },
      ui: { layout: 'table' },
      value: [{ name: 'Ada', city: 'London' }],
    })
    expect(form.all('/it', 'th').map((heading) => heading.textContent)).toEqual(
      ['Name', 'City', 'Actions'],
    )
    await form.press('/it', 'add')
    await form.type('/it/1/name', 'Grace')
    expect(accessibleName(form.control('/it/1/name'))).toMatch(/^Name, .*2/)
    await form.validate()
    await form.press('/it/1', 'up')
    expect(form.value.it).toEqual([
      { name: 'Grace' },
      { name: 'Ada', city: 'London' },
    ])
    expect(form.errorsAt('/it/0/city')).toEqual(['This field is required'])
    expect(form.field('/it/0/city').closest('td')).not.toBeNull()
  })

  test.each(['top', 'left', 'right'])(
    'a label at the %s names its control, with the suffix',
    async (labelPosition) => {
      const form = await open({
        schema,
        labelPosition,
        labelWidth: 80,
        labelSuffix: ':',
      })
      expect(accessibleName(form.control('/name'))).toBe('Name:')
    },
  )

  test('slots replace a label and a group’s header', async () => {
    const slots = {
      'label:/name': () => <b>Called</b>,
      'group-header:where': () => <i>Place</i>,
    }
    const form = await open({ schema, uiSchema: { groups }, slots })
    expect(accessibleName(form.control('/name'))).toBe('Called')
    expect(
      accessibleName(
        byText(form.element, 'i', 'Place').closest('[data-group]'),
      ),
    ).toBe('Place')
  })
})
