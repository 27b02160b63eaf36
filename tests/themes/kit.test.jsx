import { defineComponent, h, ref } from 'vue'
import SchemaForm, { defaultTheme, ThemeProvider } from 'vue3-json-schema-form'
import { elementPlusTheme } from 'vue3-json-schema-form/element-plus'
import { createTheme } from 'vue3-json-schema-form/theme-kit'
import { mountApp, openForm, settle } from '../support/openForm'

const schema = {
  type: 'object',
  properties: {
    name: { type: 'string' },
    limit: { enum: [null, 0, { per: 'day' }] },
    tags: { type: 'array', items: { type: 'string' } },
  },
}

const sheets = () =>
  [...document.querySelectorAll('style')].map(({ textContent }) =>
    textContent.trim(),
  )

const Form = defineComponent(
  (props, { slots }) =>
    () =>
      h(
        props.frame.tag,
        { ...props.frame.attrs, 'data-own': '' },
        slots.default(),
      ),
  { props: ['frame'] },
)

describe('a theme that replaces Form', () => {
  test.each([
    ['the default theme', undefined, defaultTheme, 'vsf-form'],
    ['Element Plus', elementPlusTheme, elementPlusTheme, 'vsf-el-form'],
  ])('keeps the styles of %s', async (_, outer, styled, rootClass) => {
    const element = mountApp(() => (
      <ThemeProvider theme={outer ?? {}}>
        <SchemaForm schema={schema} theme={{ Form }} mode="config" />
      </ThemeProvider>
    ))
    await settle()
    const root = element.querySelector('form[data-own]')
    expect([...root.classList]).toEqual([rootClass, 'vsf-dense'])
    expect(sheets()).toEqual([styled.css()])
  })

  test('keeps its fields mounted when the app passes an equal theme', async () => {
    const redraws = ref(0)
    const element = mountApp(() => {
      void redraws.value
      return <SchemaForm schema={schema} theme={{ Form }} />
    })
    await settle()
    const input = element.querySelector('input')
    redraws.value++
    await settle()
    expect(element.querySelector('input')).toBe(input)
  })

  test('gets no CSS if it replaces everything else too', async () => {
    const { styleForm, ...everything } = elementPlusTheme
    await openForm({ schema, theme: { ...everything, Form } })
    expect(sheets()).toEqual([])
  })
})

describe('createTheme', () => {
  const button = ({ text, attrs }) => (
    <button type="button" class="own" {...attrs}>
      {text}
    </button>
  )
  const select = ({ entries, onSelect }) => (
    <div>
      {entries.map(({ value, label }) => (
        <i onClick={() => onSelect([value])}>{label}</i>
      ))}
    </div>
  )
  const theme = createTheme({
    name: 'own',
    primitives: { button, select },
    css: '.vsf-own .own { color: red }',
  })

  test('draws the structure with its primitives, and the rest natively', async () => {
    const value = {}
    const form = await openForm({ schema, theme, value })
    form.field('/tags').querySelector('.own[data-action=add]').click()
    await settle()
    await form.fill('/tags/0', 'new')
    expect(value).toEqual({ tags: ['new'] })
    expect(form.control('/tags/0').className).toBe('vsf-input')
    expect(
      form.field('/tags/0').querySelectorAll('button:not(.own)'),
    ).toHaveLength(0)
  })

  test('a select of strings stores any JSON value', async () => {
    const value = {}
    const form = await openForm({ schema, theme, value })
    for (const [index, limit] of schema.properties.limit.enum.entries()) {
      form.field('/limit').querySelectorAll('i')[index].click()
      await settle()
      expect(value).toEqual({ limit })
    }
  })

  test('puts its CSS after the base styles, and its class on the root', async () => {
    const { element } = await openForm({ schema, theme })
    expect(element.querySelector('form').className).toBe('vsf-form vsf-own')
    expect(sheets()).toEqual([
      `${defaultTheme.css()}.vsf-own .own { color: red }`,
    ])
  })

  test('refuses a name that is no class name', () => {
    expect(() => createTheme({ name: 'my kit', primitives: {} })).toThrow(
      '`name`',
    )
  })
})
