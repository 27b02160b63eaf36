import { storedLink2 } from '../../playground/samples'
import { axeViolations, eventually } from '../harness'
import { usePlayground } from './driver'

const open = usePlayground()

const SCHEMA = `type: object
properties:
  name: { type: string }
  hosts:
    type: array
    items: { type: string }
`
const VALUE = `# The shop
name:  'shop'  # public
hosts:
# Main
- a.example
- b.example # spare
`

test('a YAML file is edited in place, survives a reload, and downloads under its name', async () => {
  const app = await open('#demo=blank')
  const windows = (text) => text.replaceAll('\n', '\r\n')
  await app.openFile('schema', 'schema.yaml', SCHEMA)
  await app.openFile('value', 'shop.yml', windows(VALUE))
  await app.see('Opened shop.yml as the value.')
  await app.type('/name', 'mall')
  await app.field('/hosts').locator('[data-action="down"]').first().click()
  await app.page.reload()

  expect(await app.input('/name').inputValue()).toBe('mall')
  expect(await app.downloadFile()).toEqual({
    name: 'shop.yml',
    text: windows(
      "# The shop\nname:  'mall'  # public\nhosts:\n- b.example # spare\n# Main\n- a.example\n",
    ),
  })
})

test('YAML loads on demand, and pasted text loses its fence', async () => {
  const app = await open('#demo=blank')
  const hasReader = () =>
    app.page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .some(({ name }) => /\/read-/.test(name)),
    )
  await app.type('/name', 'Ada')
  expect(await hasReader()).toBe(false)

  for (let pastes = 0; pastes < 2; pastes++) {
    await app.writeInEditor('schema', `\`\`\`yaml\n${SCHEMA}\`\`\`\n`)
    await app.field('/hosts').waitFor()
    await eventually(async () =>
      expect(await app.panel('schema').textContent()).not.toContain('```'),
    )
  }
  expect(await hasReader()).toBe(true)
  expect(await app.downloadFile('Download schema')).toEqual({
    name: 'schema.yaml',
    text: SCHEMA,
  })

  await app.writeInEditor('value', 'name: a\n---\nname: b')
  await app.see('Line 2: a second document starts here', app.panel('value'))
  expect(await app.input('/name').inputValue()).toBe('Ada')
})

test('a stored link opens with its edit through an anchor still waiting', async () => {
  const app = await open(storedLink2)
  await app.see('Line 1: the edit would also change line 2')
  expect(await app.input('/city').inputValue()).toBe('Bern')
  expect(await app.button('Download value').isDisabled()).toBe(true)
  await app.seeInEditor('value', 'lake')
  await eventually(async () =>
    expect(await axeViolations(app.page)).toEqual([]),
  )

  await app.button('Change every place').click()
  expect(await app.download()).toBe(
    'city: &home Bern # by the lake\r\nbilling: *home\r\n',
  )
})
