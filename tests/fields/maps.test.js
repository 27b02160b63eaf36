import { openForm } from '../support/openForm'
import {
  boolean,
  DRAFTS,
  integer,
  map,
  object,
  string,
} from '../support/schemas'

test('any text can be a key, and a renamed entry keeps its place', async () => {
  const form = await openForm({
    schema: map(integer),
    value: { a: 1, b: 2, c: 3 },
  })
  await form.rename('/a', 'x/y ~"z"')
  expect(Object.keys(form.value)).toEqual(['x/y ~"z"', 'b', 'c'])
  await form.rename('/c', '7')
  await form.rename('/b', '')
  expect(form.paths()).toEqual(['', '/x~1y ~0"z"', '/', '/7'])
  await form.type('/', '5')
  await form.context.focus('/x~1y ~0"z"')
  expect([form.value, document.activeElement.value]).toEqual([
    { 'x/y ~"z"': 1, '': 5, 7: 3 },
    '1',
  ])
})

test('a taken key is refused with a message, until the next rename', async () => {
  const form = await openForm({ schema: map(integer), value: { a: 1, b: 2 } })
  await form.rename('/b', 'a')
  expect(form.errorsAt('/b')).toEqual(['The name “a” is already taken'])
  await form.rename('/b', 'c')
  expect([form.value, form.errorsAt('/c')]).toEqual([{ a: 1, c: 2 }, []])
})

test('Enter commits a key and does not submit', async () => {
  const form = await openForm({ schema: map(integer), value: { a: 1 } })
  const [key] = form.all('/a', '[data-role=key]')
  key.value = 'b'
  key.dispatchEvent(new Event('input'))
  const goesOn = key.dispatchEvent(
    new KeyboardEvent('keydown', { key: 'Enter', cancelable: true }),
  )
  expect([form.value, goesOn]).toEqual([{ b: 1 }, false])
})

test('a new entry takes the type of the pattern that its name matches', async () => {
  const schema = map(false, { patternProperties: { '^use_': boolean } })
  const form = await openForm({ schema, value: {} })
  await form.addKey('', 'use_cache')
  await form.addKey('', 'other')
  expect([form.value, await form.problems()]).toEqual([
    { use_cache: false, other: '' },
    ['/other: This is not allowed here'],
  ])
})

test('propertyNames suggests keys, and the counts are limits', async () => {
  const schema = map(string, {
    propertyNames: { enum: ['en', 'de'] },
    minProperties: 2,
    maxProperties: 2,
  })
  const form = await openForm({ schema, value: { en: 'Hi' } })
  expect(await form.problems()).toEqual([': Too few entries: the minimum is 2'])
  await form.press('', 'add')
  expect([form.value, form.button('', 'add').disabled]).toEqual([
    { en: 'Hi', de: '' },
    true,
  ])
})

test('unevaluatedProperties draws what no part declares, and a typo flags nothing else', async () => {
  const schema = {
    $schema: DRAFTS[2020],
    $ref: '#/$defs/base',
    $defs: { base: object({ name: string, size: integer }) },
  }
  const open = await openForm({
    schema: { ...schema, unevaluatedProperties: boolean },
    value: { name: 'x', extra: true },
  })
  expect(open.control('/extra').checked).toBe(true)
  const closed = await openForm({
    schema: { ...schema, unevaluatedProperties: false },
    value: { name: 'x', size: 'big', extra: 1 },
  })
  expect(await closed.problems()).toEqual([
    '/size: Enter a whole number',
    '/extra: This is not allowed here',
  ])
})

test('a misspelt key can be renamed into the declared field', async () => {
  const form = await openForm({
    schema: object({ name: string }, { additionalProperties: false }),
    value: { nmae: 'Ada' },
  })
  await form.rename('/nmae', 'name')
  expect([form.paths(), form.control('/name').value]).toEqual([
    ['', '/name'],
    'Ada',
  ])
})

test('a required key that is not declared still gets a field', async () => {
  const form = await openForm({
    schema: map(integer, { required: ['port'] }),
    value: {},
  })
  await form.type('/port', '80')
  expect(form.value).toEqual({ port: 80 })
})
