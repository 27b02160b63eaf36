import { accessibleDescription, accessibleName, describeThemes } from './themes'
import { widgetCases } from './widgetCases'

describeThemes(({ theme, driver, openField }) => {
  const cases = widgetCases(driver)

  test('every widget has a case', () => {
    expect(Object.keys(cases).sort()).toEqual(Object.keys(theme.widgets).sort())
    expect(Object.keys(cases)).toHaveLength(21)
  })

  describe.each(Object.keys(cases))('%s', (widget) => {
    const { schema, ui, value, shows, read, edit, edited } = cases[widget]
    const open = (props) =>
      openField({
        schema,
        ui: { widget, help: 'Some help', ...ui },
        value,
        ...props,
      })

    test('shows a value, leaves it alone and edits it', async () => {
      const form = await open()
      expect(read(form.field('/it'))).toEqual(shows)
      expect(form.changes).toEqual([])
      await edit(form.field('/it'))
      expect(form.value).toEqual({ it: edited })
    })

    test('writes nothing when it has no value, and shows one that arrives', async () => {
      const form = await open({ value: undefined })
      expect(form.value).toEqual({})
      await form.setProps({ value: { it: value } })
      expect(read(form.field('/it'))).toEqual(shows)
      expect(form.changes).toEqual([])
    })

    test.each(['disabled', 'readonly'])(
      'cannot be changed when %s',
      async (lock) => {
        const form = await open({ [lock]: true })
        expect(read(form.field('/it'))).toEqual(shows)
        await edit(form.field('/it'))
        expect(form.changes).toEqual([])
        // Unlike a browser, jsdom does not tick the earlier radio again when a click is cancelled.
        if (!form.all('/it', '[type=radio]').length)
          expect(read(form.field('/it'))).toEqual(shows)
      },
    )

    test('has a name, is tied to its help and error, and takes focus', async () => {
      const form = await open({ extraErrors: { '/it': 'Refused' } })
      expect(form.errorsAt('/it')).toEqual(['Refused'])
      const invalid = form.all('/it', '[aria-invalid=true]')
      expect(invalid).not.toHaveLength(0)
      for (const control of invalid) {
        expect(accessibleName(control)).toContain('It')
        expect(accessibleDescription(control)).toBe('Some help Refused')
      }
      await form.context.focus('/it')
      expect(form.focusPath()).toBe('/it')

      await form.setProps({ extraErrors: {} })
      expect(form.all('/it', '[aria-invalid=true],[data-role=error]')).toEqual(
        [],
      )
    })
  })
})
