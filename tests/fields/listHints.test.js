import { until } from '../support/openConfig'
import { openForm } from '../support/openForm'
import { list, number, object, string } from '../support/schemas'

const crew = list(
  object({
    secret: { ...string, writeOnly: true },
    role: string,
    age: { ...number, minimum: 18 },
  }),
)
const value = () => [{ secret: 'hunter2', role: 'Purser', age: 40 }, { age: 9 }]
const actionsAt = (form, path) =>
  form.all(path, '[data-action]').map(({ dataset }) => dataset.action)

test.each([
  [{ uiSchema: { itemTitle: 'role' } }, 'Purser'],
  [
    {
      uiSchema: {
        itemTitle: (row, index) => row.role && `${index}. ${row.role}`,
      },
    },
    '0. Purser',
  ],
  [{ mode: 'config', search: false }, 'Purser'],
])('a row is titled by its content (%#)', async (props, title) => {
  const form = await openForm({ schema: crew, value: value(), ...props })
  const titleAt = (path) => form.all(path, '[id$=-label]')[0].textContent
  expect([titleAt('/0'), titleAt('/1')]).toEqual([title, 'Item 2'])
  await form.type('/0/role', 'Cook')
  expect(titleAt('/0')).toContain('Cook')
})

test('a folded row gives a summary and no secret, and opens for an error or when it is new', async () => {
  const form = await openForm({
    schema: crew,
    value: value(),
    uiSchema: { items: { collapsed: true } },
  })
  expect(form.paths()).toEqual(['', '/0', '/1'])
  expect(form.textAt('/0')).toContain('secret, role: Purser, age: 40')
  await form.submit()
  expect([form.focusPath(), form.errorsAt('/1/age').length]).toEqual([
    '/1/age',
    1,
  ])
  await form.press('/1', 'toggle')
  expect(form.all('/1', '[aria-label="Errors: 1"]')).toHaveLength(1)
  await form.press('', 'add')
  expect(form.focusPath()).toBe('/2/secret')
})

test.each([
  ['addable', [], ['up', 'down', 'copy', 'remove']],
  ['removable', ['add'], ['up', 'down', 'copy']],
  ['movable', ['add'], ['copy', 'remove']],
  ['copyable', ['add'], ['up', 'down', 'remove']],
])('%s: false drops that button', async (hint, ofList, ofRow) => {
  const form = await openForm({
    schema: list(string),
    value: ['a', 'b'],
    uiSchema: { [hint]: false },
  })
  expect([actionsAt(form, ''), actionsAt(form, '/0')]).toEqual([ofList, ofRow])
  expect(form.all('/0', '[data-role=grip]')).toHaveLength(
    hint === 'movable' ? 0 : 1,
  )
})

test('a map’s buttons can be dropped too', async () => {
  const form = await openForm({
    schema: { additionalProperties: string },
    value: { a: '' },
    uiSchema: { addable: false, removable: false },
  })
  expect(form.element.querySelector('[data-action]')).toBeNull()
})

test.each([
  ['acceptTerms', 'Accept terms'],
  ['street_name', 'Street name'],
  ['baseURL', 'Base URL'],
  ['HTTPProxy', 'HTTP proxy'],
  ['MAX_SIZE', 'Max size'],
  ['_', '_'],
])('keyLabels reads %s as "%s"', async (key, label) => {
  const form = await openForm({
    schema: object({ [key]: string }),
    keyLabels: 'words',
  })
  expect(form.labelAt(`/${key}`)).toBe(label)
})

test('errorSummary lists a failed submit’s errors as links, until they are mended', async () => {
  const form = await openForm({
    schema: crew,
    value: [{ age: 1 }, { age: 2 }],
    errorSummary: true,
  })
  const links = () => [
    ...form.element.querySelectorAll('[data-role=error-summary] a'),
  ]
  await form.validate()
  expect(links()).toEqual([])
  await form.submit()
  await until(() => links().length === 2)
  expect(links()[1].textContent).toContain('Item 2 › age')
  links()[1].click()
  await until(() => form.focusPath() === '/1/age')
  await form.fill('/1/age', '20')
  await form.fill('/0/age', '20')
  expect(form.element.querySelector('[data-role=error-summary]')).toBeNull()
})
