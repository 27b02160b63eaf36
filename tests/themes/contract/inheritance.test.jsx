import { defineComponent } from 'vue'
import SchemaForm, {
  FormItem,
  ThemeProvider,
  widgetProps,
} from 'vue3-json-schema-form'
import { mountApp, settle, userOf } from '../../support/openForm'
import { accessibleDescription, accessibleName, describeThemes } from './themes'

const schema = {
  type: 'object',
  properties: { name: { type: 'string' }, size: { enum: ['S', 'M'] } },
}

const Shout = defineComponent({
  props: widgetProps,
  setup: (props) => () => (
    <input
      class="shout"
      id={props.id}
      value={props.text}
      onInput={({ target }) => props.onChange(target.value.toUpperCase())}
    />
  ),
})
const shouting = { widgets: { text: Shout } }

async function show(render) {
  const element = mountApp(render)
  await settle()
  return userOf(element)
}

describeThemes(({ theme, driver, open }) => {
  const provided = (content) =>
    show(() => <ThemeProvider theme={theme}>{content()}</ThemeProvider>)

  test('ThemeProvider gives its forms the theme', async () => {
    const inside = await provided(() => (
      <SchemaForm schema={schema} value={{ size: 'S' }} />
    ))
    const direct = await open({ schema })
    expect(inside.field('/name').className).toBe(
      direct.field('/name').className,
    )
    expect(driver.chosen(inside.field('/size'))).toEqual(['S'])
  })

  test.each([
    ['as a prop', (props) => <SchemaForm {...props} theme={shouting} />],
    [
      'from an inner provider',
      (props) => (
        <ThemeProvider theme={shouting}>
          <SchemaForm {...props} />
        </ThemeProvider>
      ),
    ],
  ])('a theme of one widget, given %s, inherits the rest', async (_, draw) => {
    const value = {}
    const form = await provided(() => draw({ schema, value }))
    await form.fill('/name', 'ada')
    await driver.choose(form.field('/size'), 'M')
    expect(value).toEqual({ name: 'ADA', size: 'M' })
    expect(accessibleName(form.element.querySelector('.shout'))).toBe('name')
  })

  test('FormItem alone ties any control to its label and error', async () => {
    const { element } = await provided(() => (
      <FormItem label="Code" errors="Too short">
        <input />
      </FormItem>
    ))
    expect(accessibleName(element.querySelector('input'))).toBe('Code')
    expect(accessibleDescription(element.querySelector('input'))).toBe(
      'Too short',
    )
  })

  test('the styles on the page are those that css() gives a server', async () => {
    await open({ schema })
    const sheets = [...document.querySelectorAll('style')].map((style) =>
      style.textContent.trim(),
    )
    expect(sheets).toEqual([theme.css()])
  })
})

test('outside any provider, a theme of one widget inherits from the default theme', async () => {
  const form = await show(() => <SchemaForm schema={schema} theme={shouting} />)
  expect(form.control('/name').className).toBe('shout')
  expect(form.control('/size').tagName).toBe('SELECT')
})
