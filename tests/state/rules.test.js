import { reactive } from 'vue'
import { openForm, settle } from '../support/openForm'
import {
  copy,
  deepFreeze,
  deferred,
  list,
  object,
  string,
} from '../support/schemas'

const hints = (rules) => ({ properties: { a: { rules } } })
const openRules = (rules, a, field = {}) =>
  openForm({
    schema: object({ a: field, b: string }),
    uiSchema: hints(rules),
    value: a === undefined ? {} : { a },
  })

test.each([
  [{ required: true }, undefined, '/a: This field is required'],
  [{ required: true, trigger: 'blur' }, 0, undefined],
  [
    { type: 'email' },
    'x',
    '/a: Enter a valid email address, such as name@example.com',
  ],
  [{ type: 'integer' }, 1.5, '/a: Enter a whole number'],
  [{ pattern: /^\d+$/ }, 'x', '/a: This is not in the expected format'],
  [{ pattern: '^\\d+$' }, '12', undefined],
  [{ min: 2, max: 3 }, 'x', '/a: Must have at least 2 characters'],
  [{ max: 3 }, 4, '/a: Must be at most 3'],
  [{ type: 'array', len: 1 }, [1, 2], '/a: Must have at most 1 item'],
  [{ type: 'enum', enum: ['x'] }, 'y', '/a: Choose one of the options'],
  [{ whitespace: true }, ' ', '/a: Enter more than spaces'],
  [
    [{ transform: (text) => text.trim() }, { min: 2, message: () => 'Short' }],
    ' x ',
    '/a: Short',
  ],
  [
    { type: 'object', fields: { zip: { len: 2, message: 'Two' } } },
    { zip: 'x' },
    '/a/zip: Two',
  ],
  [
    { type: 'array', defaultField: { type: 'number', message: 'Number' } },
    [1, 'x'],
    '/a/1: Number',
  ],
  [{ validator: (_, __, done) => done(new Error('No')) }, 'x', '/a: No'],
  [{ validator: (_, __, done) => void setTimeout(done) }, 'x', undefined],
  [{ validator: () => false, message: 'No' }, 'x', '/a: No'],
  [{ validator: () => false }, 'x', '/a: This value is not accepted'],
  [{ validator: () => {} }, 'x', undefined],
  [
    { validator: (...args) => void setTimeout(args[2], 0, 'Late') },
    'x',
    '/a: Late',
  ],
  [
    { fields: { n: { required: true } }, defaultField: { min: 2 } },
    { n: 1, m: 1 },
    '/a/m: Must be at least 2',
  ],
  [{ asyncValidator: () => Promise.reject('Taken') }, 'x', '/a: Taken'],
  [
    { asyncValidator: () => Promise.reject() },
    'x',
    '/a: This could not be checked. Please try again',
  ],
  [
    { validator: () => null.x },
    'x',
    '/a: This could not be checked. Please try again',
  ],
  [
    { transform: () => null.x },
    'x',
    '/a: This could not be checked. Please try again',
  ],
])('rule %#: %j on %j', async (rules, a, problem) => {
  const form = await openRules(rules, a)
  expect(await form.problems()).toEqual(problem ? [problem] : [])
  expect(form.value.a).toEqual(a)
})

test('a required rule marks the field, and its built-in text is translated', async () => {
  const form = await openRules(
    [{ required: true }, { validator: () => new Error('Mine') }],
    undefined,
    string,
  )
  await form.setProps({ locale: 'de' })
  await form.validate()
  expect(form.control('/a').getAttribute('aria-required')).toBe('true')
  expect(form.errorsAt('/a')).toEqual([expect.stringMatching(/feld/i)])
  await form.type('/a', 'x')
  expect(form.errorsAt('/a')).toEqual(['Mine'])
})

test('each rule waits for its own trigger', async () => {
  const form = await openRules(
    [
      { min: 3, trigger: 'change', message: 'Short' },
      { pattern: /\d/, trigger: 'blur', message: 'Digit' },
    ],
    undefined,
    string,
  )
  await form.type('/a', 'x')
  expect(form.errorsAt('/a')).toEqual(['Short'])
  await form.type('/a', 'xyz')
  expect(form.errorsAt('/a')).toEqual([])
  await form.blur('/a')
  expect(form.errorsAt('/a')).toEqual(['Digit'])
  await form.type('/a', '123')
  expect(form.errorsAt('/a')).toEqual([])
})

test('a slow check shows that it runs, a stale reply never wins, and other fields do not repeat it', async () => {
  const replies = {}
  const asyncValidator = jest.fn(
    (_, name) => (replies[name] = deferred()).promise,
  )
  const form = await openRules(
    { asyncValidator, trigger: 'blur' },
    undefined,
    string,
  )
  for (const name of ['ann', 'bob']) {
    await form.type('/a', name)
    await form.blur('/a')
  }
  expect([
    form.textAt('/a').includes('Checking…'),
    form.context.validating,
  ]).toEqual([true, true])
  replies.bob.resolve()
  replies.ann.reject(new Error('Taken'))
  await form.type('/b', 'other')
  expect([
    form.errorsAt('/a'),
    form.textAt('/a').includes('Checking…'),
    form.context.validating,
  ]).toEqual([[], false, false])
  expect(asyncValidator).toHaveBeenCalledTimes(2)
})

test('rules may be swapped, by replacement or in place', async () => {
  const form = await openRules({ min: 3, message: 'Three' }, 'x', string)
  await form.validate()
  const uiSchema = reactive(hints([{ min: 2, message: 'Two' }]))
  await form.setProps({ uiSchema })
  expect(form.errorsAt('/a')).toEqual(['Two'])
  uiSchema.properties.a.rules.pop()
  await settle()
  expect(form.errorsAt('/a')).toEqual([])
})

test('rules in x-ui reach rows that are not drawn', async () => {
  const schema = {
    type: 'array',
    items: object({
      name: { ...string, 'x-ui': { rules: { required: true } } },
    }),
  }
  const value = Array.from({ length: 300 }, (_, index) =>
    index === 299 ? {} : { name: 'x' },
  )
  const form = await openForm({ schema, value })
  expect(await form.problems()).toEqual(['/299/name: This field is required'])
  expect(form.errorsAt('/299/name')).toHaveLength(1)
})

test('rules on many siblings do not each read the whole parent', async () => {
  const keys = Array.from({ length: 200 }, (_, index) => `f${index}`)
  const each = (one) => Object.fromEntries(keys.map((key) => [key, one]))
  const read = jest.fn(() => 'x')
  const form = await openForm({
    schema: object(each(string)),
    uiSchema: { properties: each({ rules: { required: true } }) },
    value: Object.defineProperty(each('x'), 'other', {
      get: read,
      enumerable: true,
    }),
  })
  read.mockClear()
  expect(await form.problems()).toEqual([])
  expect(read.mock.calls.length).toBeLessThan(20)
})

test.each([[(value) => value], [deepFreeze]])(
  'a validator may copy, list and write to its source, and the value stays',
  async (prepare) => {
    let seen
    function validator(_rule, _value, done, source) {
      seen = [
        JSON.parse(JSON.stringify(source)),
        { ...source }.b,
        'a' in source,
      ]
      source.list.reverse()
      source.b = 'changed'
      delete source.a
      seen.push(Object.keys(source))
      done()
    }
    const value = { a: 'x', b: 'y', list: [1, 2] }
    const form = await openForm({
      schema: object({ a: string }),
      uiSchema: hints({ validator }),
      value: prepare(copy(value)),
    })
    expect(await form.problems()).toEqual([])
    expect(seen).toEqual([value, 'y', true, ['b', 'list']])
    expect(form.model.value).toEqual(value)
  },
)

test('rules under x-ui reach rows that are not drawn', async () => {
  const name = { ...string, 'x-ui': { rules: { min: 2 } } }
  const value = Array.from({ length: 300 }, () => ({ name: 'ok' }))
  value[250].name = 'x'
  const form = await openForm({ schema: list(object({ name })), value })
  expect(await form.problems()).toEqual([
    '/250/name: Must have at least 2 characters',
  ])
})
