import { defineComponent, ref, watchEffect } from 'vue'
import { defaultTheme } from 'vue3-json-schema-form'
import { openForm } from '../support/openForm'
import { boolean, is, object, string } from '../support/schemas'

const long = { ...string, minLength: 3 }

describe.each([[undefined], ['tabs']])(
  'a key that a group names (layout: %s)',
  (layout) => {
    const uiSchema = {
      layout,
      groups: [
        { name: 'first', fields: ['on'] },
        { name: 'second', fields: ['extra'] },
      ],
    }

    test.each([
      [
        'behind a closed condition',
        object(
          { on: boolean },
          {
            if: is('on', true),
            then: object({ extra: string }),
            unevaluatedProperties: false,
          },
        ),
      ],
      [
        'as a map’s entry',
        object({ on: boolean }, { additionalProperties: long }),
      ],
    ])('is drawn with its error %s', async (_, schema) => {
      const form = await openForm({ schema, uiSchema, value: { extra: 'x' } })
      await form.submit()
      expect([form.errorsAt('/extra').length, form.focusPath()]).toEqual([
        1,
        '/extra',
      ])
      await form.press('/extra', 'remove')
      expect(await form.problems()).toEqual([])
    })
  },
)

describe('a theme’s own part that hides fields is opened for an error', () => {
  const schema = object({ outer: object({ city: long }) })
  const grouped = (field) => [{ name: field, title: field, fields: [field] }]
  const uiSchema = {
    groups: grouped('outer'),
    properties: { outer: { groups: grouped('city') } },
  }

  async function submitWith(theme) {
    const form = await openForm({
      schema,
      uiSchema,
      theme,
      value: { outer: { city: 'x' } },
    })
    await form.submit()
    expect([form.errorsAt('/outer/city').length, form.focusPath()]).toEqual([
      1,
      '/outer/city',
    ])
    return form
  }

  const folding = (draw) =>
    defineComponent(
      (props, { slots }) => {
        const isOpen = ref(props.frame.path === '')
        watchEffect(() => props.frame.mustOpen?.() && (isOpen.value = true))
        return () =>
          draw(props.frame, () =>
            isOpen.value || !props.frame.mustOpen ? slots.default() : [],
          )
      },
      { props: ['frame'] },
    )

  test('a details element, with no code for it', async () => {
    const Group = ({ frame }, { slots }) => (
      <details>
        <summary>{frame.title}</summary>
        {slots.default()}
      </details>
    )
    Group.props = ['frame']
    const form = await submitWith({ Group })
    expect(
      [...form.element.querySelectorAll('details')].map(({ open }) => open),
    ).toEqual([true, true])
  })

  test('a group or a section that leaves its content out, through mustOpen', async () => {
    const { Field } = defaultTheme
    await submitWith({
      Group: folding((_, content) => <div>{content()}</div>),
      Field: folding((frame, content) => (
        <Field frame={frame}>{{ default: content }}</Field>
      )),
    })
  })
})
