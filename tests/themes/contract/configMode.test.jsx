import { settle } from '../../support/openForm'
import {
  accessibleDescription,
  accessibleName,
  click,
  describeThemes,
} from './themes'

const text = { type: 'string' }
const object = (properties, rest) => ({ type: 'object', properties, ...rest })
const crew = {
  type: 'array',
  title: 'Crew',
  items: object({ name: text, age: { type: 'integer', minimum: 18 } }),
}
const people = [
  { name: 'Purser', age: 40 },
  { name: 'Cook', age: 9 },
]
const LONG = `See [the guide](https://example.org/guide). ${'More words. '.repeat(20)}`

/** Waits for a part that loads on demand. */
async function loaded(selector) {
  for (let waits = 0; waits < 50 && !document.querySelector(selector); waits++)
    await settle()
  return document.querySelector(selector)
}

describeThemes(({ open, openField }) => {
  test('a dense value reads label, control, chooser, remove, description', async () => {
    const form = await openField({
      mode: 'config',
      schema: { type: ['string', 'array'], description: 'Where to look' },
      value: 'src',
    })
    const control = form.control('/it')
    expect(accessibleName(control)).toBe('It')
    expect(accessibleDescription(control).trim()).toBe('Where to look')
    const marks = [
      'label',
      `[id="${control.id}"]`,
      '[data-role=branch]',
      '[data-action=remove]',
      '[id$=-description]',
    ]
    expect(
      form
        .all('/it', marks.join())
        .map((one) => marks.find((mark) => one.matches(mark))),
    ).toEqual(marks)
  })

  test('dense objects and sets of choices are named groups', async () => {
    const form = await open({
      mode: 'config',
      schema: object({ crew, size: { title: 'Size', enum: ['S', 'M'] } }),
      uiSchema: { properties: { size: { widget: 'radio' } } },
      value: { crew: people, size: 'S' },
    })
    for (const [path, name] of [
      ['/crew', 'Crew'],
      ['/size', 'Size'],
    ]) {
      expect(form.field(path).getAttribute('role')).toBe('group')
      expect(accessibleName(form.field(path))).toBe(name)
    }
  })

  describe.each([
    ['config mode', { mode: 'config' }],
    ['a plain form', { collapsible: true, markdown: true, rawEdit: true }],
  ])('in %s', (_, props) => {
    test.each([
      ['card', {}],
      ['table row', { layout: 'table' }],
    ])(
      'a %s folds to its title and error count, and keeps focus',
      async (_, ui) => {
        const form = await openField({
          ...props,
          schema: crew,
          ui: { itemTitle: 'name', ...ui },
          value: people,
        })
        await form.validate()
        await form.press('/it/1', 'toggle')
        const toggle = form.button('/it/1', 'toggle')
        expect(toggle.getAttribute('aria-expanded')).toBe('false')
        expect(document.activeElement).toBe(toggle)
        expect(form.field('/it/1/age')).toBeUndefined()
        expect(form.textAt('/it/1')).toContain('Cook')
        expect(form.all('/it/1', '[role=img]').map(accessibleName)).toEqual([
          'Errors: 1',
        ])
        await form.press('/it/1', 'toggle')
        expect(form.control('/it/1/age').value).toBe('9')
      },
    )

    test('links in clamped text are tab stops only once it is shown in full', async () => {
      const form = await openField({
        ...props,
        schema: { ...text, description: LONG },
        value: 'a',
      })
      const link = await loaded('a')
      expect(link.tabIndex).toBe(-1)
      await click(form.all('/it', 'button[aria-controls]')[0])
      expect(link.hasAttribute('tabindex')).toBe(false)
    })

    test('help and a group’s description are Markdown', async () => {
      const form = await open({
        ...props,
        schema: object({ name: text }),
        uiSchema: {
          groups: [
            {
              name: 'who',
              title: 'Who',
              description: '`one`',
              fields: ['name'],
            },
          ],
          properties: { name: { help: '`two`' } },
        },
        value: { name: 'a' },
      })
      await loaded('code')
      expect(
        [...form.element.querySelectorAll('code')].map(
          (code) => code.textContent,
        ),
      ).toEqual(['one', 'two'])
    })

    test('a list is edited as JSON text', async () => {
      const form = await openField({ ...props, schema: crew, value: people })
      await form.press('/it', 'raw')
      const area = await loaded('textarea')
      expect(form.button('/it', 'raw').getAttribute('aria-pressed')).toBe(
        'true',
      )
      expect(accessibleName(area)).toContain('Crew')
      expect(JSON.parse(area.value)).toEqual(people)
      await form.fill('/it', '[{"name":"Mate"}]')
      await form.press('/it', 'raw')
      expect(form.control('/it/0/name').value).toBe('Mate')
    })

    test('each row has one grip, which only pointers meet', async () => {
      const form = await openField({ ...props, schema: crew, value: people })
      const [grip, ...others] = form.all('/it/0', '[data-role=grip]')
      expect(others).toEqual([])
      expect(grip.matches('button,[tabindex],[data-action]')).toBe(false)
      expect(grip.getAttribute('aria-hidden')).toBe('true')
    })

    test('a bare click on a choice of the picker adds its field', async () => {
      const form = await open({
        ...props,
        fields: 'set',
        schema: object({ name: text, port: text }),
        value: {},
      })
      await form.press('', 'add-field')
      const box = await loaded('[data-role=field-search]')
      expect(document.activeElement).toBe(box)
      expect(form.button('', 'add-field').getAttribute('aria-expanded')).toBe(
        'true',
      )
      await click(form.element.querySelector('[data-key=port]'))
      expect(form.paths()).toEqual(['', '/port'])
      expect(form.focusPath()).toBe('/port')
    })
  })

  test('the error summary links to each field', async () => {
    const form = await open({
      errorSummary: true,
      schema: object(
        { name: text, port: text },
        { required: ['name', 'port'] },
      ),
      value: {},
    })
    form.element.querySelector('form').requestSubmit()
    const links = (await loaded('[data-role=error-summary]')).querySelectorAll(
      'a',
    )
    expect([...links].map((link) => link.textContent)).toEqual([
      'name: This field is required',
      'port: This field is required',
    ])
    await click(links[1])
    expect(form.focusPath()).toBe('/port')
  })
})
