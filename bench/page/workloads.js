const KINDS = [
  ['name', { type: 'string', minLength: 3, maxLength: 80 }, 'Ada'],
  ['age', { type: 'integer', minimum: 0, maximum: 150 }, 36],
  ['email', { type: 'string', format: 'email' }, 'ada@example.com'],
  ['active', { type: 'boolean' }, true],
  ['price', { type: 'number', minimum: 0, maximum: 1000 }, 19.5],
  ['size', { type: 'string', enum: ['XS', 'S', 'M', 'L', 'XL', 'XXL'] }, 'M'],
]
const [TEXT, , , CHECKBOX] = KINDS

/** Breaks the `minLength` of a name. */
export const TOO_SHORT = 'A'

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i))
const byKey = (fields, part) =>
  Object.fromEntries(fields.map((field) => [field.key, field[part]]))

function field([name, schema, value], suffix) {
  const key = name + (suffix || '')
  return { key, schema: { title: key, ...structuredClone(schema) }, value }
}

const mixedFields = (count) =>
  times(count, (i) =>
    field(KINDS[i % KINDS.length], Math.floor(i / KINDS.length)),
  )

const objectOf = (fields) => ({
  type: 'object',
  properties: byKey(fields, 'schema'),
  required: ['name'],
})

const formOf = (fields, schema = objectOf(fields)) => ({
  fields,
  schema,
  data: byKey(fields, 'value'),
  controls: fields.length,
  typedPath: '/name',
})

const flat = (count) => formOf(mixedFields(count))

/** Every field but the checkboxes has limits of its own, and every field is required and still empty. */
function blank(count) {
  const fields = mixedFields(count)
  fields.forEach(({ schema }, i) => {
    if (schema.enum) schema.enum.push(`Size ${i}`)
    else if (schema.type === 'string') schema.maxLength = 80 + i
    else if (schema.maximum) schema.maximum += i
  })
  const required = fields.map(({ key }) => key)
  return { ...formOf(fields, { ...objectOf(fields), required }), data: {} }
}

let freshSchemas = 0

/** Unlike any schema before it, in a key and so in its compiled code: no cache can serve it. */
const fresh = (count) =>
  formOf([...mixedFields(count - 1), field(TEXT, `Fresh${freshSchemas++}`)])

function rows(count) {
  const fields = mixedFields(KINDS.length)
  const list = { type: 'array', title: 'Rows', items: objectOf(fields) }
  return {
    fields,
    schema: { type: 'object', properties: { rows: list } },
    data: { rows: times(count, () => byKey(fields, 'value')) },
    controls: count * fields.length,
    typedPath: '/rows/0/name',
  }
}

/** The rows differ only in their last text, and the list must hold no two alike. */
function unique(count) {
  const workload = rows(count)
  workload.schema.properties.rows.uniqueItems = true
  workload.data.rows.forEach((row, i) => (row.email = `ada${i}@example.com`))
  return workload
}

const immutable = (count) => ({ ...rows(count), props: { immutable: true } })

function faulty(count) {
  const workload = rows(count)
  for (const row of workload.data.rows) row.age = -1
  return workload
}

const submitted = (count) => ({ ...faulty(count), showsAllErrors: true })

/** A name to type in, then pairs of a ticked checkbox and the field that it brings. */
function conditional(count) {
  const switches = times(count / 2, (i) => field(CHECKBOX, i + 1))
  const details = switches.map(({ key }, i) => ({
    ...field(TEXT, i + 1),
    shownBy: key,
  }))
  const always = [field(TEXT), ...switches]
  const allOf = details.map(({ key, schema, shownBy }) => ({
    if: { properties: { [shownBy]: { const: true } }, required: [shownBy] },
    then: { properties: { [key]: schema }, required: [key] },
  }))
  return formOf([...always, ...details], { ...objectOf(always), allOf })
}

const SHAPES = {
  flat,
  blank,
  fresh,
  rows,
  unique,
  immutable,
  faulty,
  submitted,
  conditional,
}

/** Builds a workload from a name such as `flat-1000`. */
export function createWorkload(name) {
  const [shape, count] = name.split('-')
  return SHAPES[shape](Number(count))
}
