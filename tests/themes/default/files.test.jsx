import { click, mountField, settle } from './mountField'

const string = { type: 'string' }
const list = { type: 'array', items: string }
const png = (name) => new File(['png'], name, { type: 'image/png' })

async function pick(field, ...files) {
  const input = field.get('[type=file]')
  Object.defineProperty(input.element, 'files', {
    value: files,
    configurable: true,
  })
  await input.trigger('change')
  await settle()
}

/** An upload function that the test finishes by hand. */
function slowUpload() {
  const calls = []
  const upload = (_, context) =>
    new Promise((resolve, reject) =>
      calls.push({ ...context, resolve, reject }),
    )
  return { calls, ui: { widget: 'images', additionProps: { upload } } }
}

test('a file is stored as a data URL, previewed and removed', async () => {
  const { field, held, context } = await mountField(string, { widget: 'file' })
  await pick(field, png('a.png'))
  await context.value.doValidate()
  await settle()
  expect(held()).toBe('data:image/png;base64,cG5n')
  expect(field.get('img').attributes('src')).toBe(held())
  await click(field.get('[aria-label="Remove: a.png"]'))
  expect(held()).toBeUndefined()
})

test.each([
  [{ maxSize: 2 }, 'a.png is larger than the limit of 2 B'],
  [{ accept: '.pdf,text/*' }, 'a.png is not an accepted type of file'],
])('%j refuses a file and leaves the value', async (additionProps, message) => {
  const { field, held } = await mountField(
    string,
    { widget: 'file', additionProps },
    'old',
  )
  await pick(field, png('a.png'))
  expect(field.get('[role=alert]').text()).toBe(message)
  expect(held()).toBe('old')
})

test('uploads show progress, keep their order and stop at maxItems', async () => {
  const { calls, ui } = slowUpload()
  const { field, held } = await mountField({ ...list, maxItems: 2 }, ui)
  await pick(field, png('a.png'), png('b.png'), png('c.png'))
  expect(calls).toHaveLength(2)
  expect(field.text()).toContain('the maximum is 2')
  calls[0].onProgress(0.5)
  calls[1].resolve('b')
  await settle()
  expect(field.get('progress').element.value).toBe(0.5)
  calls[0].resolve('a')
  await settle()
  expect(held()).toEqual(['a', 'b'])
  expect(field.get('[type=file]').element.disabled).toBe(true)
})

test('a failed upload is named', async () => {
  const { calls, ui } = slowUpload()
  const { field, held } = await mountField(string, ui)
  await pick(field, png('a.png'))
  calls[0].reject(new Error('offline'))
  await settle()
  expect(field.get('[role=alert]').text()).toBe('a.png could not be uploaded')
  expect(held()).toBeUndefined()
})

test('a late upload never replaces a newer file', async () => {
  const { calls, ui } = slowUpload()
  const { field, held } = await mountField(string, ui)
  await pick(field, png('a.png'))
  await pick(field, png('b.png'))
  calls[1].resolve('b')
  await settle()
  calls[0].resolve('a')
  await settle()
  expect([held(), calls[0].signal.aborted]).toEqual(['b', true])
})

test('a late upload never replaces a value set by the app', async () => {
  const { calls, ui } = slowUpload()
  const { field, held, value, context } = await mountField(string, ui)
  await pick(field, png('a.png'))
  value.value.thing = 'newer'
  await settle()
  expect((await context.value.doValidate()).valid).toBe(true)
  calls[0].resolve('a')
  await settle()
  expect(held()).toBe('newer')
})

test('an address is previewed only when the app opts in', async () => {
  const plain = await mountField(
    list,
    { widget: 'images', additionProps: { preview: 'yes', upload: 'yes' } },
    ['/a.png'],
  )
  expect(plain.field.find('img').exists()).toBe(false)
  expect(plain.field.text()).toContain('/a.png')
  const preview = (value) => `/small${value}`
  const opted = await mountField(
    list,
    { widget: 'images', additionProps: { preview } },
    ['/a.png'],
  )
  expect(opted.field.get('img').attributes('src')).toBe('/small/a.png')
})
