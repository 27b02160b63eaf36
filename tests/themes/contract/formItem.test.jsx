import { ref } from 'vue'
import SchemaForm, { FormItem } from 'vue3-json-schema-form'
import { mountApp, settle, userOf } from '../../support/openForm'
import { accessibleName, describeThemes } from './themes'

describeThemes(({ theme }) => {
  test('FormItem with a path draws its label slot, and keeps it up to date', async () => {
    const label = ref('Nickname')
    const schema = { properties: { name: { type: 'string', title: 'Name' } } }
    const value = {}
    const item = () => (
      <FormItem path="/name">
        {{ default: () => <input />, label: () => <b>{label.value}</b> }}
      </FormItem>
    )
    const { control } = userOf(
      mountApp(() => (
        <SchemaForm theme={theme} schema={schema} value={value}>
          {{ layout: item }}
        </SchemaForm>
      )),
    )
    await settle()
    expect(accessibleName(control('/name'))).toBe('Nickname')
    label.value = 'Alias'
    await settle()
    expect(accessibleName(control('/name'))).toBe('Alias')
  })
})
