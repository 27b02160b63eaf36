import { settle } from '../../support/openForm'
import { describeThemes } from './themes'

const shiftEnter = (more) =>
  new KeyboardEvent('keydown', {
    key: 'Enter',
    shiftKey: true,
    bubbles: true,
    cancelable: true,
    ...more,
  })

const paste = (text) =>
  Object.assign(new Event('paste', { bubbles: true, cancelable: true }), {
    clipboardData: { getData: () => text },
  })

describeThemes(({ openField }) => {
  /** Sends the event while the "--" of "one--two" is selected. */
  async function send(event, props) {
    const form = await openField({
      schema: { type: 'string' },
      value: 'one--two',
      ...props,
    })
    const box = form.control('/it')
    box.focus()
    box.setSelectionRange(3, 5)
    box.dispatchEvent(event)
    await settle()
    return form
  }

  describe.each([
    ['a plain box', {}],
    ['a box with suggestions', { schema: { type: 'string', examples: ['x'] } }],
    [
      'a box with additionProps',
      { ui: { additionProps: { spellcheck: false } } },
    ],
  ])('%s', (_, props) => {
    test.each([
      ['Shift+Enter', shiftEnter, 'one\ntwo', 4],
      ['pasted lines', () => paste('a\r\nb'), 'onea\nbtwo', 6],
    ])('becomes a text area on %s', async (_, make, text, caret) => {
      const event = make()
      const form = await send(event, props)
      const { tagName, selectionStart, selectionEnd } = document.activeElement
      expect([form.value.it, tagName, selectionStart, selectionEnd]).toEqual([
        text,
        'TEXTAREA',
        caret,
        caret,
      ])
      expect(event.defaultPrevented).toBe(true)
    })
  })

  test.each([
    ['one pasted line with its line end', () => paste('cell\r\n'), {}],
    ['Enter alone', () => shiftEnter({ shiftKey: false }), {}],
    ['a composition', () => shiftEnter({ isComposing: true }), {}],
    [
      'a format',
      shiftEnter,
      { schema: { type: 'string', format: 'hostname' } },
    ],
    ['a widget', shiftEnter, { ui: { widget: 'text' } }],
    ['a read-only box', shiftEnter, { readonly: true }],
  ])('%s is left to the browser', async (_, make, props) => {
    const event = make()
    const form = await send(event, props)
    expect([form.changes, event.defaultPrevented]).toEqual([[], false])
  })
})
