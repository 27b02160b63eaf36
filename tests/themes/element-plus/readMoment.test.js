import { ElDatePicker } from 'element-plus'
import { h } from 'vue'
import { readMoment } from '../../../lib/themes/element-plus/widgets/readMoment'
import { mountApp } from '../../support/openForm'

// A picker is what teaches Day.js to read formats.
beforeEach(() => mountApp(() => h(ElDatePicker)))

test.each([
  ['date', 'de', '05.03.2024', '2024-03-05'],
  ['date', 'de', '2024-3-5', '2024-03-05'],
  ['date', 'en', '05/03/2024', '2024-05-03'],
  ['date', 'en-GB', '05/03/2024', '2024-03-05'],
  ['date', 'cs', '5. 3. 2024', '2024-03-05'],
  ['date', 'hu', '2024. 03. 05.', '2024-03-05'],
  ['date', 'ja', '２０２４年3月5日', '2024-03-05'],
  ['date', 'ar', '٥\u200f/٣\u200f/٢٠٢٤', '2024-03-05'],
  ['date', 'en', '0001-01-01', '0001-01-01'],
  ['date', 'en', ' ', ''],
  ['date', 'en', '2024-02-31', undefined],
  ['date', 'en', '2023-02-29', undefined],
  ['date', 'en', '13/05/2024', undefined],
  ['date', 'de', '05.03.24', undefined],
  ['date', 'ja', '05/03/2024', undefined],
  ['date', 'en', '2024-03', undefined],
  ['date', 'en', '2024-03-05 or so', undefined],
  ['time', 'en', '9:30', '09:30'],
  ['time', 'fi', '9.30.15', '09:30:15'],
  ['time', 'en', '12:05 AM', '00:05'],
  ['time', 'en', '1:05 p.m.', '13:05'],
  ['time', 'en', '13:05 pm', undefined],
  ['time', 'en', '24:00', undefined],
  ['time', 'en', '09:61', undefined],
  ['datetime', 'de', '5.3.2024, 9:30', '2024-03-05T09:30'],
  ['datetime', 'en', '2024-03-05T09:30:15', '2024-03-05T09:30:15'],
  ['datetime', 'en', '2024-03-05', undefined],
  ['datetime', 'en', '2024-03-05 09:30+02:00', undefined],
])('a %s in %s: %j is %j', (moment, locale, typed, wanted) => {
  expect(readMoment(moment, typed, { locale })).toBe(wanted)
})

test.each([
  ['DD/MM/YYYY', '5/3/2024', '2024-03-05'],
  ['DD/MM/YYYY', '31/02/2024', undefined],
  ['DD/MM/YYYY', '2024-03-05', '2024-03-05'],
  ['MMM D, YYYY', 'Mar 5, 2024', '2024-03-05'],
  ['MMM D, YYYY', 'Feb 31, 2024', undefined],
])('with the format %s, %j is %j', (format, typed, wanted) => {
  expect(
    readMoment('date', typed, { locale: 'en', format, language: 'de' }),
  ).toBe(wanted)
})
