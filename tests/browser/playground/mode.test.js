import { backups } from '../../../src/demos/config/backups'
import { storedLink, storedLink2 } from '../../playground/samples'
import { usePlayground } from './driver'

const open = usePlayground()

const modeOf = (app) => app.page.getByRole('combobox', { name: 'Mode' })
const LARGE = JSON.stringify({
  properties: Object.fromEntries(
    Array.from({ length: 60 }, (_, i) => [
      `key${i}`,
      { type: 'integer', default: i },
    ]),
  ),
})

test('the mode is kept in the draft and in a link, until Reset', async () => {
  const app = await open()
  await modeOf(app).selectOption('config')
  await app.page.reload()
  expect(await modeOf(app).inputValue()).toBe('config')

  await app.button('Share').click()
  const link = new URL(await app.page.getByLabel('Share link').inputValue())
  expect(await modeOf(await open(link.hash)).inputValue()).toBe('config')

  await app.button('Reset').click()
  expect(await modeOf(app).inputValue()).toBe('form')
})

test.each([
  [1, storedLink, 'form'],
  [2, storedLink2, 'config'],
])('a link of version %i opens in its mode', async (_version, link, mode) => {
  expect(await modeOf(await open(link)).inputValue()).toBe(mode)
})

test('a large schema starts in config mode, and its defaults stay out of the value', async () => {
  const app = await open('#demo=blank')
  await app.openFile('value', 'a.yaml', 'key7: 1 # mine\n')
  await app.see('Opened a.yaml')
  await app.openFile('schema', 'large.json', LARGE)
  await app.see('It is large, so the form is in config mode.')
  expect(await modeOf(app).inputValue()).toBe('config')
  expect(await app.download()).toBe('key7: 1 # mine\n')
  expect(await app.field('/key8').count()).toBe(0)
})

test('the config demo is valid, and an edit changes one line of its YAML', async () => {
  const app = await open('#demo=backups')
  await app.button('Validate').click()
  await app.see(/^Valid$/, app.result)
  await app.type('/stores/shelf/path', '/mnt/usb')
  expect(await app.downloadFile()).toEqual({
    name: 'value.yaml',
    text: backups.yaml.replace('/mnt/backup', '/mnt/usb'),
  })
})
