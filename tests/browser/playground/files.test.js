import { usePlayground } from './driver'

const open = usePlayground()

async function drop(app, target, files) {
  const dataTransfer = await app.page.evaluateHandle((files) => {
    const transfer = new DataTransfer()
    for (const [name, text] of Object.entries(files))
      transfer.items.add(new File([text], name))
    return transfer
  }, files)
  await target.dispatchEvent('drop', { dataTransfer })
}

test('a file saved on Windows opens, is edited and downloads as UTF-8 with its comment and line ends', async () => {
  const app = await open('#demo=blank')
  const text =
    '\uFEFF// mine\r\n{ "name": "Zoë", "__proto__": { "a": 1 }, }\r\n'
  await app.openFile('value', 'mine.json', Buffer.from(text, 'utf16le'))
  await app.see('Opened mine.json as the value.')
  await app.input('/name').press('End')
  await app.input('/name').press('y')
  expect(await app.download()).toBe(
    '// mine\r\n{ "name": "Zoëy", "__proto__": { "a": 1 }, }\r\n',
  )
})

test('a dropped file goes to the editor under it, or else where it fits', async () => {
  const app = await open()
  await drop(app, app.page.getByRole('banner'), {
    'a.json':
      '{ "type": "object", "properties": { "pet": { "type": "string" } } }',
    'b.json': '{ "pet": "Rex" }',
  })
  await app.see('Opened a.json as the schema.')
  await app.see('Opened b.json as the value.')
  expect(await app.input('/pet').inputValue()).toBe('Rex')

  await drop(app, app.panel('uiSchema'), {
    'c.json': '{ "properties": { "pet": { "title": "Animal" } } }',
  })
  await app.see('Animal', app.field('/pet'))

  await app.button('Clear uiSchema and value').click()
  await app.see('pet', app.field('/pet'))
  expect(await app.input('/pet').inputValue()).toBe('')
})

test('a faulty file gets its cause and changes nothing; a rounded number is pointed out', async () => {
  const app = await open()
  const before = await app.download()
  await app.openFile('value', 'a.json', '{\n"a": 1\n"b": 2 }')
  await app.see('a.json could not be opened. Line 3: a comma is missing.')
  await app.openFile('value', 'b.json', '1'.padEnd(5 * 1024 * 1024 + 1))
  await app.see(
    'b.json could not be opened. It is larger than the limit of 5 MB.',
  )
  await app.openFile('schema', 'c.json', '[]')
  await app.see('c.json could not be opened. A schema must be an object')
  expect(await app.download()).toBe(before)

  await app.openFile('value', 'd.json', '{\n"id": 12345678901234567890 }')
  await app.see(
    'Line 2: 12345678901234567890 cannot be held exactly',
    app.notices,
  )
})

test('a value dropped with its schema gets no defaults from the schema before', async () => {
  const app = await open('#demo=blank')
  await app.writeInEditor(
    'schema',
    '{ "properties": { "size": { "default": 3 } } }',
  )
  await app.field('/size').waitFor()
  await drop(app, app.page.getByRole('banner'), {
    'a.json': '{ "pet": "Rex" }',
    'b.yaml': 'properties:\n  pet: { type: string }',
  })
  await app.see('Opened b.yaml as the schema.')
  expect(await app.download()).toBe('{ "pet": "Rex" }')
})
