// The manual's examples, built on the packed library and used in Chromium as their pages describe.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text as readText } from 'node:stream/consumers'
import { eventually, useBrowser } from '../browser/harness'
import { findBrowser } from '../browser/harness/find-browser'
import { installBrowser } from '../browser/harness/install-browser'
import { examples, writeExamples } from './examples'
import { createScratchApp } from './scratchApp'

// The UI kits have browser tests of their own, with the set-up that each needs.
const components = examples
  .filter(
    ({ file, isComponent }) =>
      isComponent && !/\/(element-plus|vuetify)\//.test(file),
  )
  .map(({ file }) => file)

let app, server, requests

/** What the examples expect of their server, as the arguments of `writeHead` and a body. */
function answer(url, body) {
  if (url === '/api/files') return [201, { location: 'data:image/gif,' }]
  if (url === '/api/bookings' && JSON.parse(body).room === 'Suite')
    return [422, {}, JSON.stringify({ '/room': 'No suite is free' })]
  return [200, {}]
}

async function respond(request, response) {
  const { url } = request
  if (url.startsWith('/api/')) {
    const body = await readText(request)
    requests.push({ url, body })
    const [status, headers, reply] = answer(url, body)
    response.writeHead(status, headers).end(reply)
  } else if (url.startsWith('/assets/')) {
    response.writeHead(200, { 'content-type': 'text/javascript' })
    response.end(app.read(`dist${url}`))
  } else response.end(app.read('dist/index.html'))
}

beforeAll(async () => {
  process.env.CHROME_BIN = findBrowser() ?? installBrowser()
  app = createScratchApp()
  writeExamples(app)
  app.write(
    'index.html',
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
     <div id="app"></div><script type="module" src="./main.js"></script>`,
  )
  app.write(
    'main.js',
    `import { createApp } from 'vue'
     const examples = { ${components.map((file) => `'/${file}': () => import('./${file}')`)} }
     examples[location.pathname]().then((example) => createApp(example.default).mount('#app'))`,
  )
  // Under jest's NODE_ENV, the build keeps the warnings of Vue and of the form.
  app.tool('vite/bin/vite.js', 'build', '--minify', 'false')
  server = createServer(respond)
  await once(server.listen(0, '127.0.0.1'), 'listening')
})
beforeEach(() => {
  requests = []
})
afterAll(() => {
  server?.close().closeAllConnections()
  app?.remove()
})

const { openPage, takeFaults } = useBrowser()

/** Opens an example by its page and number, such as `layout/2`. */
async function open(name) {
  const file = components.find((one) => one.startsWith(`examples/${name}.`))
  const page = await openPage(
    `http://127.0.0.1:${server.address().port}/${file}`,
  )
  const field = (label) =>
    page.getByLabel(label).and(page.locator('input, select'))
  const shows = (selector, read, expected) =>
    eventually(async () =>
      expect(read(await page.locator(selector).allInnerTexts())).toEqual(
        expected,
      ),
    )
  return {
    page,
    field,
    async enter(label, text) {
      await field(label).fill(text)
      await field(label).blur()
    },
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    showsErrors: (...messages) =>
      shows('[data-role=error]', (texts) => texts, messages),
    showsData: (data) => shows('pre', ([text]) => JSON.parse(text), data),
  }
}

const sentBodies = () => requests.map(({ body }) => JSON.parse(body))

test.each(components.map((file) => file.match(/^examples\/(.*)\./)[1]))(
  'the example %s opens with a control, and with no warning',
  async (name) => {
    const { page } = await open(name)
    await page.locator('input, select').first().waitFor({ state: 'attached' })
    const messages = await page.consoleMessages()
    expect(
      messages.filter((one) => one.type() === 'warning').map(String),
    ).toEqual([])
  },
)

describe('getting started', () => {
  const guest = { name: 'Ada', email: 'ada@example.com' }
  async function openAsGuest(step) {
    const form = await open(`getting-started/${step}`)
    await form.enter('Name', guest.name)
    await form.enter('Email', guest.email)
    return form
  }

  test('1: the default is filled, typing adds a key and clearing removes it', async () => {
    const { enter, showsData } = await open('getting-started/1')
    await showsData({ guests: 2 })
    await enter('Name', 'Ada')
    await showsData({ guests: 2, name: 'Ada' })
    await enter('Name', '')
    await showsData({ guests: 2 })
  })

  test('2: hints give two columns, help and radio buttons', async () => {
    const { page, field } = await open('getting-started/2')
    await page.getByRole('radio', { name: 'Suite' }).check()
    await page.getByText('We send the confirmation here.').waitFor()
    const name = await field('Name').boundingBox()
    const email = await field('Email').boundingBox()
    expect(email.y).toBe(name.y)
    expect(email.x).toBeGreaterThan(name.x + name.width)
  })

  test('3: errors of the schema and of the app come and go', async () => {
    const { field, enter, showsErrors } = await open('getting-started/3')
    await enter('Email', 'x')
    await showsErrors(expect.stringContaining('valid email address'))
    await field('Email').fill(guest.email)
    await showsErrors()
    await enter('Arrival', '2025-07-08')
    await enter('Departure', '2025-07-01')
    await showsErrors('Stay at least one night')
    await enter('Arrival', '2025-06-30')
    await showsErrors()
  })

  test('4: an empty form is not sent, and its first error gets focus', async () => {
    const { page, field, press, showsErrors } = await open('getting-started/4')
    await press('Book')
    await showsErrors('This field is required', 'This field is required')
    await field('Name').and(page.locator(':focus')).waitFor()
    expect(requests).toEqual([])
  })

  test('4: the server’s error stays until its field is edited, and then the booking is sent once', async () => {
    const { page, press, showsErrors } = await openAsGuest(4)
    await page.getByRole('radio', { name: 'Suite' }).check()
    await press('Book')
    await showsErrors('No suite is free')
    expect(takeFaults()).toEqual([expect.stringContaining('422')])
    await page.getByRole('radio', { name: 'Standard' }).check()
    await showsErrors()
    await page.getByRole('button', { name: 'Book' }).dblclick()
    await page.getByText('Your room is booked.').waitFor()
    expect(sentBodies()).toEqual([
      { ...guest, guests: 2, room: 'Suite' },
      { ...guest, guests: 2, room: 'Standard' },
    ])
  })

  test('5: the widget takes typing and clicks, shows errors and gives a number', async () => {
    const { page, enter, press, showsErrors } = await openAsGuest(5)
    await enter('Guests', '0')
    await showsErrors(expect.stringContaining('1'))
    await page.locator('[data-path="/guests"] [aria-invalid=true]').waitFor()
    for (const name of ['More', 'More', 'Fewer']) await press(name)
    await showsErrors()
    await press('Book')
    await page.getByText('Your room is booked.').waitFor()
    expect(sentBodies()).toEqual([{ ...guest, guests: 1 }])
  })
})

describe('slots in a template', () => {
  test('a label and a control of the app’s belong to their field', async () => {
    const { enter, showsErrors } = await open('slots/1')
    await enter('Code (on your card)', 'ab')
    await showsErrors(expect.stringContaining('4 characters'))
  })

  test('`<component :is="Fields" />` draws a group’s fields, which keep focus', async () => {
    const { page, field } = await open('slots/2')
    await page.getByText('We deliver on weekdays.').waitFor()
    await field('town').click()
    await page.keyboard.type('Oslo')
    expect(await field('town').inputValue()).toBe('Oslo')
    expect(await field('street').count()).toBe(1)
  })
})

test('a template ref has the form’s methods', async () => {
  const { field, enter, press } = await open('api/1')
  await enter('town', 'Faro')
  await press('Reset')
  expect(await field('town').inputValue()).toBe('Oslo')
})

test('steps check their own fields, and the last has the submit button', async () => {
  const { page, enter, press, showsErrors } = await open('layout/2')
  const order = page.getByRole('button', { name: 'Order' })
  await press('Next')
  await showsErrors('This field is required')
  expect(await order.count()).toBe(0)
  await enter('name', 'Ada')
  await press('Next')
  await order.waitFor()
})

test('`show` follows another field', async () => {
  const { field } = await open('layout/3')
  await field('firm').check()
  await field('vat').waitFor()
  await field('firm').uncheck()
  await field('vat').waitFor({ state: 'detached' })
})

test('a saved record is what Discard goes back to', async () => {
  const { page, field, enter, press } = await open('life-cycle/1')
  await enter('town', 'Faro')
  await press('Save')
  await page.getByRole('button', { name: 'Discard', disabled: true }).waitFor()
  await enter('town', 'Bodo')
  await press('Discard')
  expect(await field('town').inputValue()).toBe('Faro')
  expect(sentBodies()).toEqual([{ town: 'Faro' }])
})

test('`serialize` sends a range as two keys', async () => {
  const { press, showsData } = await open('life-cycle/2')
  await press('Send')
  await showsData({ from: '2025-07-01', to: '2025-07-08' })
})

test('options follow another field', async () => {
  const { page, field } = await open('widgets/2')
  await field('country').selectOption('Portugal')
  await page.getByRole('combobox', { name: 'city' }).selectOption('Porto')
})

test('a picked file is uploaded, and its address is kept', async () => {
  const { page } = await open('widgets/3')
  const file = {
    name: 'a.gif',
    mimeType: 'image/gif',
    buffer: Buffer.from('GIF'),
  }
  await page.locator('[type=file]').setInputFiles(file)
  await page
    .locator('img[src="data:image/gif,"]')
    .waitFor({ state: 'attached' })
  expect(requests).toEqual([{ url: '/api/files', body: 'GIF' }])
})

test.each([
  ['README/1', 'age', '1.5', 'Enter a whole number'],
  ['content-security-policy/1', 'mail', 'x', 'valid email address'],
  ['other-dialects/1', 'name', 'admin', 'That name is reserved'],
  ['rules/1', 'name', 'ada', 'That name is taken'],
  ['validation/1', 'code', 'x', 'Start with H'],
  ['validation/2', 'pin', '12', 'pin'],
  ['validation/2', 'seats', '3', 'Seats come in pairs'],
])('in %s, %s refuses "%s"', async (name, label, text, message) => {
  const { enter, showsErrors } = await open(name)
  await enter(label, text)
  await showsErrors(expect.stringContaining(message))
})
