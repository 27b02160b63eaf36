/** @jest-environment node */
import { fullFormats } from 'ajv-formats/dist/formats'
import fc from 'fast-check'
import { followPointer, parsePointer, toPointer } from '../../lib/core/pointer'
import { fromLocalText, toInputText } from '../../lib/core/values/dates'
import { formatNumber, parseNumber } from '../../lib/core/values/numbers'
import { SEED } from './arbitraries'

const holds = (...args) =>
  fc.assert(fc.property(...args), { seed: SEED, numRuns: 500 })
const locale = fc.constantFrom(
  'en',
  'de',
  'fr',
  'de-CH',
  'sv',
  'ar',
  'ru',
  'pt-BR',
  'th',
  'en-IN',
)
const textOf = (characters) =>
  fc.string({ unit: fc.constantFrom(...characters), maxLength: 26 })

test('a number is read back as it was written', () =>
  holds(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    locale,
    (value, code) => {
      expect(parseNumber(formatNumber(value, code), code)).toEqual({
        value: value || 0,
      })
    },
  ))

test('a number is read as its locale groups it', () =>
  holds(fc.integer(), locale, (cents, code) => {
    expect(
      parseNumber(new Intl.NumberFormat(code).format(cents / 100), code),
    ).toEqual({ value: cents / 100 })
  }))

test('any text is a finite number, nothing, or a problem', () =>
  holds(textOf('0123456789.,-+e ’１．x'), locale, (text, code) => {
    const { value, problem } = parseNumber(text, code)
    expect(Number.isFinite(value) || !!problem || !text.trim()).toBe(true)
    expect(value === undefined || !problem).toBe(true)
  }))

const instant = fc.date({
  min: new Date('0002-01-01'),
  max: new Date('9998-12-31'),
  noInvalidDate: true,
})

test('a date is shown as stored', () =>
  holds(instant, (date) => {
    const day = date.toJSON().slice(0, 10)
    expect(fromLocalText('date', toInputText('date', day), true)).toBe(day)
  }))

test('what is typed for a date-time or a time is valid RFC 3339, and is shown as typed', () =>
  holds(instant, (date) => {
    const local = toInputText('datetime', date.toJSON())
    for (const [moment, format, text] of [
      ['datetime', 'date-time', local],
      ['time', 'time', local.slice(11)],
    ]) {
      const stored = fromLocalText(moment, text, true)
      expect([
        fullFormats[format].validate(stored),
        toInputText(moment, stored),
      ]).toEqual([true, text])
    }
  }))

test('any other text is refused, or is one that a native input accepts', () =>
  holds(
    fc.oneof(
      textOf('0123456789-:TZ+. '),
      instant.chain((date) =>
        fc
          .tuple(fc.nat(23), fc.constantFrom(...'0369-:'))
          .map(([at, char]) => [...date.toJSON()].with(at, char).join('')),
      ),
    ),
    (text) => {
      expect(toInputText('datetime', text) ?? '').toMatch(
        /^$|^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/,
      )
      expect(toInputText('time', text.slice(11)) ?? '').toMatch(
        /^$|^\d\d:\d\d(:\d\d)?$/,
      )
    },
  ))

test('any keys survive a pointer', () =>
  holds(fc.array(textOf('~/01a%#')), (keys) => {
    expect(parsePointer(toPointer(keys))).toEqual(keys)
  }))

test('no pointer reaches anything inherited', () =>
  holds(
    fc.array(
      fc.constantFrom('0', '1', '/', '#', 'a', '__proto__', 'constructor', '~'),
    ),
    (parts) => {
      const root = { a: [{ a: 1 }] }
      expect([undefined, root, root.a, root.a[0], 1, 0, 'a']).toContain(
        followPointer(root, '/a/0', parts.join('')),
      )
    },
  ))
