/** @jest-environment node */
import { fromLocalText } from '../../lib/core/values/dates'

const TYPED = '2025-07-10T09:00'
const utc = new Date(TYPED).toJSON().slice(0, 16)

test.each([
  ['T\\d\\d:\\d\\d:\\d\\dZ$', `${utc}:00Z`],
  ['T\\d\\d:\\d\\d:\\d\\d\\.\\d{3}Z$', `${utc}:00.000Z`],
  ['T\\d\\d:\\d\\d:\\d\\d\\.\\d{6}Z$', `${utc}:00.000000Z`],
  ['T\\d\\d:\\d\\dZ$', `${utc}Z`],
  ['T\\d\\d:\\d\\d:\\d\\d$', `${TYPED}:00`],
])('a date-time under %s is written as %s', (pattern, wanted) => {
  expect(fromLocalText('datetime', TYPED, true, undefined, pattern)).toBe(
    wanted,
  )
})

test.each(['^2025', '^never$', '(', 7])(
  'the pattern %j changes nothing',
  (pattern) => {
    expect(fromLocalText('datetime', TYPED, true, undefined, pattern)).toBe(
      fromLocalText('datetime', TYPED, true, undefined),
    )
  },
)

test('typed seconds are not dropped to please a pattern', () => {
  expect(
    fromLocalText(
      'datetime',
      `${TYPED}:15`,
      true,
      undefined,
      'T\\d\\d:\\d\\dZ$',
    ),
  ).toContain(':00:15')
})

test.each([
  ['Z$', '09:00:00Z'],
  ['^\\d\\d:\\d\\d$', '09:00'],
  ['\\.\\d{3}', '09:00:00.000+02:00'],
])('a time under %s keeps its digits, as %s', (pattern, wanted) => {
  expect(fromLocalText('time', '09:00', true, '08:00:00+02:00', pattern)).toBe(
    wanted,
  )
})
