import { h, ref } from 'vue'
import type { FormItemRule } from 'element-plus'
import SchemaForm, {
  FormItem,
  SchemaField,
  type FormContext,
  type FormSlots,
  type UiSchema,
} from 'vue3-json-schema-form'

interface Person {
  name: string
  age?: number
}
const person = ref<Person>({ name: 'Ada' })
const form = ref<FormContext>()
const schema = { type: 'object' }

export const right = [
  <SchemaForm
    schema={schema}
    value={person.value}
    onChange={(next) => (person.value = next)}
    contextRef={form}
  />,
  <SchemaForm
    schema={true}
    value={person.value}
    customValidate={(data, errors) => data.name || errors.name.addError('No')}
  />,
  <SchemaForm
    schema={schema}
    onSubmit={(sent: Person) => sent.age}
    onInvalid={([error]) => error.path}
    class="wide"
  />,
  <SchemaForm
    schema={schema}
    uiSchema={{
      properties: {
        age: { widget: 'range', show: (parent: Person) => !!parent.name },
      },
    }}
  />,
  <FormItem label="Name" errors={['Wrong']} />,
  h(SchemaForm, { schema, size: 'small' }),
]

export const wrong = [
  // @ts-expect-error: the schema is required
  <SchemaForm />,
  // @ts-expect-error: there is no such size
  <SchemaForm schema={schema} size="huge" />,
  // @ts-expect-error: there is no such prop
  <SchemaForm schema={schema} valdateOn="blur" />,
  <SchemaForm
    schema={schema}
    value={person.value}
    // @ts-expect-error: the value is a Person
    onChange={(next) => next.nick}
  />,
  // @ts-expect-error: the path is required
  <SchemaField />,
]

export const hints: UiSchema[] = [
  { rules: [{ required: true, trigger: ['blur', 'change'] }], layout: 'steps' },
  // @ts-expect-error: there is no such hint
  { properties: { a: { placholder: 'x' } } },
  // @ts-expect-error: there is no such trigger
  { rules: { trigger: 'focus' } },
]

declare const elementRules: FormItemRule[]
interface Team {
  lead: Person
  members: Person[]
  byDesk: Record<string, Person>
}

export const typedHints: UiSchema<Team>[] = [
  {
    order: ['lead', '*'],
    properties: {
      members: { items: { properties: { age: { rules: elementRules } } } },
    },
  },
  // @ts-expect-error: a team has no such field
  { properties: { leader: {} } },
  // @ts-expect-error: nor has a person
  { properties: { members: { items: { order: ['nick'] } } } },
]

declare const standard: { '~standard': { types?: { input: Person } } }

export const typed = [
  <SchemaForm schema={undefined} uiSchema={typedHints[0]} />,
  <SchemaForm
    schema={schema}
    uiSchema={{ 'ui:order': ['*'], pin: { 'ui:widget': 'password' } }}
  />,
  <SchemaForm
    schema={schema}
    value={person.value}
    onSubmit={async (sent) => sent.name}
  />,
  <SchemaForm
    schema={schema}
    value={person.value}
    onSubmit={(sent: { wire: string }) => sent.wire}
  />,
  <SchemaForm schema={standard} onSubmit={(sent) => sent.name} />,
  // @ts-expect-error: the schema's value is a Person
  <SchemaForm schema={standard} onSubmit={(sent) => sent.nick} />,
]

export const nameIn = (context: FormContext<Person>): string =>
  context.getFormData().name

export const slots: FormSlots = {
  'field:/name': ({ text, onChange }) => onChange(text.trim()),
  // @ts-expect-error: a label slot gets no value
  'label:/name': ({ value }) => value,
}

export async function use(
  context: FormContext,
  component: InstanceType<typeof SchemaForm>,
) {
  const { errors } = await component.doValidate()
  // @ts-expect-error: it is read-only
  context.dirty = false
  return [errors[0].message, context.getFormData<Person>().name]
}
