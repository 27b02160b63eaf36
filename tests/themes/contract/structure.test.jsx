import { accessibleName, describeThemes } from './themes'

const text = { type: 'string' }
const object = (properties, rest) => ({ type: 'object', properties, ...rest })
const tags = { type: 'array', title: 'Tags', items: text }
const map = { type: 'object', additionalProperties: text }
const payment = {
  title: 'Payment',
  oneOf: [
    object({ card: text }, { title: 'Card', required: ['card'] }),
    object({ iban: text }, { title: 'Bank', required: ['iban'] }),
  ],
}

describeThemes(({ driver, open, openField }) => {
  test('every field has a marked wrapper inside its parent’s', async () => {
    const form = await open({
      schema: object({
        name: text,
        pets: { type: 'array', title: 'Pets', items: object({ 'a/b': text }) },
      }),
      value: { pets: [{}] },
    })
    expect(form.paths()).toEqual([
      '',
      '/name',
      '/pets',
      '/pets/0',
      '/pets/0/a~1b',
    ])
    expect(form.field('/pets').contains(form.field('/pets/0'))).toBe(true)
    expect(form.field('/pets').matches('fieldset,[role=group]')).toBe(true)
    expect(accessibleName(form.field('/pets'))).toBe('Pets')
    const actions = (path) =>
      form.all(path, 'button[data-action]').map(({ dataset }) => dataset.action)
    expect(actions('/pets')).toEqual(['add'])
    expect(actions('/pets/0')).toEqual(['up', 'down', 'copy', 'remove'])
  })

  test('an error shows on blur, is announced, and goes when it is put right', async () => {
    const form = await openField({ schema: text, required: true })
    expect(form.control('/it').getAttribute('aria-required')).toBe('true')
    await form.type('/it', 'a')
    await form.clear('/it')
    await form.blur('/it')
    expect(
      form.all('/it', '[role=alert]').map((alert) => alert.textContent),
    ).toEqual(['This field is required'])
    await form.type('/it', 'a')
    expect(form.errorsAt('/it')).toEqual([])
  })

  test('submit focuses the first error, and then sends the value', async () => {
    const onSubmit = jest.fn()
    const form = await openField({ schema: text, required: true, onSubmit })
    expect(form.element.querySelector('form').noValidate).toBe(true)
    expect((await form.submit()).defaultPrevented).toBe(true)
    expect(form.focusPath()).toBe('/it')
    await form.type('/it', 'a')
    await form.submit()
    expect(onSubmit.mock.calls).toEqual([[{ it: 'a' }]])
  })

  test('the root can be another element than a form', async () => {
    const form = await openField({ schema: text, tag: 'section', id: 'mine' })
    expect(form.element.querySelector('form')).toBeNull()
    expect(form.element.querySelector('section').id).toBe('mine')
    await form.type('/it', 'a')
    expect(form.value).toEqual({ it: 'a' })
  })

  test('list items are added, moved, copied and removed, and focus follows', async () => {
    const form = await openField({ schema: tags, value: ['a'] })
    await form.press('/it', 'add')
    expect(form.focusPath()).toBe('/it/1')
    await form.type('/it/1', 'b')
    await form.press('/it/1', 'up')
    expect(form.value.it).toEqual(['b', 'a'])
    expect(form.focusPath()).toBe('/it/0')
    expect(form.button('/it/0', 'up').disabled).toBe(true)
    await form.press('/it/0', 'down')
    await form.press('/it/1', 'copy')
    await form.press('/it/0', 'remove')
    expect(form.value.it).toEqual(['b', 'b'])
    expect(accessibleName(form.button('/it/1', 'remove'))).toMatch(
      /^Remove: .*2/,
    )
    expect(accessibleName(form.control('/it/1'))).toContain('2')
  })

  test('map entries are added, renamed and removed, and a taken key is refused', async () => {
    const form = await openField({ schema: map, value: { a: '1' } })
    await form.addKey('/it', 'b')
    await form.type('/it/b', '2')
    await form.rename('/it/a', 'c')
    expect(Object.entries(form.value.it)).toEqual([
      ['c', '1'],
      ['b', '2'],
    ])
    await form.rename('/it/c', 'b')
    expect(form.errorsAt('/it/c')).toEqual(['The name “b” is already taken'])
    expect(form.all('/it/c', 'input[data-role=key]')[0].value).toBe('c')
    await form.press('/it/c', 'remove')
    expect(form.value.it).toEqual({ b: '2' })
  })

  test('a chooser opens on the branch that fits, and switches', async () => {
    const form = await openField({ schema: payment, value: { iban: 'NO93' } })
    expect(driver.chosenBranch(form.field('/it'))).toBe('Bank')
    await driver.chooseBranch(form.field('/it'), 'Card')
    expect(driver.chosenBranch(form.field('/it'))).toBe('Card')
    expect(form.paths()).toEqual(['', '/it', '/it/card'])
    await driver.chooseBranch(form.field('/it'), 'Bank')
    expect(form.value.it).toEqual({ iban: 'NO93' })
  })

  test.each(['disabled', 'readonly'])(
    'a %s form locks actions, keys and choosers',
    async (lock) => {
      const form = await open({
        schema: object({ tags, map, payment }),
        value: { tags: ['a'], map: { a: '1' }, payment: { iban: 'NO93' } },
        [lock]: true,
      })
      expect(
        form.element.querySelectorAll(
          ':is([data-action],[data-role=key]):enabled',
        ),
      ).toHaveLength(0)
      await driver.chooseBranch(form.field('/payment'), 'Card')
      expect(form.changes).toEqual([])
    },
  )
})
