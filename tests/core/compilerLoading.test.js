import { _ } from 'ajv'
import { canCompile } from '../../lib/core/validation/canCompile'
import { openForm } from '../support/openForm'
import { integer, object, string } from '../support/schemas'

test('a code keyword decides a condition once Ajv has loaded, and is a fault where it cannot', async () => {
  const onSchemaError = jest.fn()
  const form = await openForm({
    schema: object(
      { n: { ...integer, even: true } },
      {
        if: { properties: { n: { even: true } }, required: ['n'] },
        then: object({ half: string }),
        else: object({ rest: string }),
      },
    ),
    value: { n: 3 },
    customKeywords: {
      keyword: 'even',
      code: (cxt) => cxt.fail(_`${cxt.data} % 2`),
      error: { message: 'Odd' },
    },
    onSchemaError,
  })
  expect(form.paths()).toEqual(['', '/n', '/rest'])
  await form.validate()
  expect([form.errorsAt('/n'), onSchemaError.mock.calls.length]).toEqual(
    canCompile()
      ? [['Odd'], 0]
      : [[expect.stringContaining('"even" generates code')], 1],
  )
})
