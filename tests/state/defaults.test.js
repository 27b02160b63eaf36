import { applyDefaults } from 'vue3-json-schema-form/core'
import { openForm } from '../support/openForm'
import {
  boolean,
  copy,
  deepFreeze,
  integer,
  is,
  list,
  object,
  string,
} from '../support/schemas'

const required = (properties) =>
  object(properties, { required: Object.keys(properties) })

test.each([
  [
    'a default of another type is skipped',
    object({
      a: { ...integer, default: '5' },
      b: { ...string, default: null },
    }),
    {},
    {},
  ],
  [
    'a default outside the choices is skipped',
    object({ a: { enum: [1], default: 2 } }),
    {},
    {},
  ],
  [
    'a default is skipped where another part forbids its key',
    {
      allOf: [
        object({
          a: { ...integer, default: 1 },
          b: { ...integer, default: 2 },
          x1: { ...integer, default: 3 },
        }),
        object(
          { a: {} },
          { patternProperties: { '^x': {} }, additionalProperties: false },
        ),
      ],
    },
    {},
    { a: 1, x1: 3 },
  ],
  [
    'null is kept, not filled',
    object({ a: { type: ['string', 'null'], default: 'x' } }),
    { a: null },
    { a: null },
  ],
  [
    'a list is not padded',
    required({ a: list({ ...string, default: 'x' }, { minItems: 2 }) }),
    { a: [] },
    { a: [] },
  ],
  [
    'a default object gets its own defaults',
    object({ a: object({ b: { default: 1 } }, { default: { c: 2 } }) }),
    {},
    { a: { b: 1, c: 2 } },
  ],
  [
    'consent is not given by a default',
    required({ a: { ...boolean, const: true, default: true } }),
    {},
    {},
  ],
  [
    'a missing root gets defaults',
    object({ a: { default: 1 } }),
    undefined,
    { a: 1 },
  ],
  [
    'a missing root stays missing without any',
    object({ a: string }),
    undefined,
    undefined,
  ],
  [
    'a plain root gets its default',
    { ...string, default: 'x' },
    undefined,
    'x',
  ],
  [
    'a recursive default stops',
    object({ next: { $ref: '#', default: {} } }),
    {},
    { next: {} },
  ],
  [
    'a default decides a condition before its branch is filled',
    object(
      { mode: { default: 'b' } },
      {
        if: { properties: { mode: { const: 'a' } } },
        then: object({ x: { default: 1 } }),
        else: object({ y: { default: 2 } }),
      },
    ),
    {},
    { mode: 'b', y: 2 },
  ],
  [
    'conditions chain',
    object(
      { a: { default: 1 } },
      {
        allOf: [
          { if: is('b', 2), then: object({ c: { default: 3 } }) },
          { if: is('a', 1), then: object({ b: { default: 2 } }) },
        ],
      },
    ),
    {},
    { a: 1, b: 2, c: 3 },
  ],
])('%s, in the form and on a server', async (_, schema, value, filled) => {
  expect(applyDefaults(deepFreeze(schema), deepFreeze(copy(value)))).toEqual(
    filled,
  )
  const form = await openForm({ schema, value: copy(value) })
  expect(form.value).toEqual(filled)
  expect(form.changes).toHaveLength(
    JSON.stringify(value) === JSON.stringify(filled) ? 0 : 1,
  )
})

test('a cleared default stays cleared', async () => {
  const form = await openForm({
    schema: object({ a: { ...string, default: 'x' }, b: string }),
    value: {},
  })
  await form.clear('/a')
  await form.type('/b', 'y')
  await form.validate()
  expect(form.value).toEqual({ b: 'y' })
})

test('placeholder mode hints at defaults and writes nothing', async () => {
  const schema = required({
    a: { ...integer, default: 5 },
    b: boolean,
    c: object({ d: { const: 1 } }),
  })
  const form = await openForm({ schema, value: {}, defaults: 'placeholder' })
  expect([form.value, form.changes]).toEqual([{}, []])
  expect(form.control('/a').placeholder).toBe('5')
})

test('an optional object goes when only its defaults are left', async () => {
  const cover = object(
    { caption: string, finish: { default: 'matt' }, gloss: boolean },
    { required: ['caption', 'gloss'] },
  )
  const form = await openForm({ schema: object({ cover }), value: {} })
  await form.type('/cover/caption', 'a')
  expect(form.value).toEqual({
    cover: { caption: 'a', finish: 'matt', gloss: false },
  })
  await form.clear('/cover/caption')
  expect(form.value).toEqual({})
})

test('nested optional objects come and go together', async () => {
  const form = await openForm({
    schema: object({ a: required({ b: object({ c: string }) }) }),
    value: {},
  })
  await form.type('/a/b/c', 'x')
  expect(form.value).toEqual({ a: { b: { c: 'x' } } })
  await form.clear('/a/b/c')
  expect(form.value).toEqual({})
  expect(form.focusPath()).toBe('/a/b/c')
})

test('a large absent object folds away, and add and remove bring it and take it', async () => {
  const fields = Object.fromEntries(
    [...'abcdefghijklmn'].map((key) => [key, string]),
  )
  const form = await openForm({
    schema: object({ big: object({ ...fields, z: { default: 1 } }) }),
    value: {},
  })
  expect(form.paths()).toEqual(['', '/big'])
  await form.press('/big', 'add')
  expect([form.value, form.focusPath()]).toEqual([{ big: { z: 1 } }, '/big/a'])
  await form.press('/big', 'remove')
  expect([form.value, form.paths()]).toEqual([{}, ['', '/big']])
  expect(document.activeElement).toBe(form.button('/big', 'add'))
})

test('a cleared default stays cleared through a change of schema, and when its object comes back', async () => {
  const schemaWith = (title) =>
    object(
      {
        a: { ...string, default: 'x' },
        inner: object({ n: string, host: { default: 'h' } }),
      },
      { title },
    )
  const form = await openForm({ schema: schemaWith('Old'), value: {} })
  await form.clear('/a')
  await form.setProps({ schema: schemaWith('New') })
  await form.type('/inner/n', 'a')
  await form.clear('/inner/host')
  await form.clear('/inner/n')
  await form.type('/inner/n', 'b')
  expect(form.value).toEqual({ inner: { n: 'b' } })
})
