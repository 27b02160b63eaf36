import { click, describeThemes } from './themes'

const schema = { type: ['boolean', 'null'] }

describeThemes(({ openField }) => {
  describe.each(['checkbox', 'switch'])('a nullable %s', (widget) => {
    const clearButtons = (form) => form.all('/it', '[data-action=clear]')

    test('goes from null to true, false and back, in one control', async () => {
      const form = await openField({ schema, ui: { widget }, value: null })
      const box = form.control('/it')
      const state = () => [
        form.value.it,
        box.indeterminate,
        box.checked,
        clearButtons(form).length,
      ]
      expect(state()).toEqual([null, true, false, 0])
      await click(box)
      expect(state()).toEqual([true, false, true, 1])
      expect(box.getAttribute('role')).toBe(
        widget === 'switch' ? 'switch' : null,
      )
      await click(box)
      expect(state()).toEqual([false, false, false, 1])
      await click(clearButtons(form)[0])
      expect(state()).toEqual([null, true, false, 0])
      expect(document.activeElement).toBe(box)
    })

    test.each([
      ['disabled', { disabled: true }],
      ['read-only', { readonly: true }],
      ['absent', { value: undefined }],
      ['a plain boolean after all', { schema: { type: 'boolean' } }],
    ])('has no Clear button when %s', async (_, props) => {
      const form = await openField({
        schema,
        ui: { widget },
        value: true,
        ...props,
      })
      expect(clearButtons(form)).toEqual([])
    })
  })
})
