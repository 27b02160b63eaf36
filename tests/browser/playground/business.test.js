import { usePlayground } from './driver'

const open = usePlayground()

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='

const tick = (app, name) => app.page.getByLabel(name, { exact: true }).check()

async function fillRange(app, path, start, end) {
  await app.field(path).locator('input').first().fill(start)
  await app.field(path).locator('input').last().fill(end)
}

test('login', async () => {
  const app = await open('#demo=login')
  await app.type('/email', 'ada@example.com')
  await app.type('/password', 'guess')
  await app.page.keyboard.press('Enter')
  await app.see('That password is not right', app.field('/password'))

  await app.type('/password', 'open sesame')
  await app.input('/remember').check()
  await app.submit()
  expect(await app.payload()).toEqual({
    email: 'ada@example.com',
    password: 'open sesame',
    remember: true,
  })

  await app.page.getByText('This demo also uses functions').click()
  await app.see('async send(payload)')
})

test('change password', async () => {
  const app = await open('#demo=change-password')
  await app.type('/current', 'old password')
  await app.type('/password', 'old password')
  await app.type('/confirmation', 'new password')
  await app.page.keyboard.press('Enter')
  await app.see('differs from the current one', app.field('/password'))
  await app.see('The passwords do not match', app.field('/confirmation'))

  await app.type('/password', 'new password')
  await app.errors('/confirmation').waitFor({ state: 'detached' })
  await app.submit()
  expect(await app.payload()).toEqual({
    current: 'old password',
    password: 'new password',
  })
})

test('sign-up in steps', async () => {
  const app = await open('#demo=sign-up')
  const next = app.page.locator('[data-action="next"]')
  await app.type('/username', 'admin')
  await app.type('/email', 'ada@example.com')
  await app.type('/password', 'long enough')
  await app.see('“admin” is taken', app.field('/username'))
  expect(await app.button('Create account').count()).toBe(0)

  await app.type('/username', 'ada')
  await app.page.keyboard.press('Enter')
  await tick(app, 'Team')
  await next.click()
  await app.see('Say how many seats you need', app.field('/seats'))
  await app.type('/seats', '12')
  await app.errors('/seats').waitFor({ state: 'detached' })
  await next.click()
  await app.input('/terms').check()
  await app.submit()
  expect(await app.payload()).toEqual({
    username: 'ada',
    email: 'ada@example.com',
    password: 'long enough',
    plan: 'team',
    seats: 12,
    terms: true,
  })
})

test('order', async () => {
  const app = await open('#demo=order')
  await app.type('/customer', 'Harbour Studio')
  await app.choose('/country', 'Spain')
  await app.choose('/city', 'Madrid')
  await fillRange(app, '/delivery', '2031-03-01', '2031-03-05')
  await app.field('/lines/0').locator('[data-action="remove"]').click()
  await app.field('/lines').locator('[data-action="add"]').click()
  await app.choose('/lines/1/product', 'Chair')
  await app.type('/lines/1/price', '89.90')
  await app.submit()
  expect(await app.payload()).toEqual({
    customer: 'Harbour Studio',
    country: 'Spain',
    city: 'Madrid',
    deliverFrom: '2031-03-01',
    deliverTo: '2031-03-05',
    lines: [
      { product: 'Lamp', quantity: 4, price: 19.99 },
      { product: 'Chair', quantity: 1, price: 89.9 },
    ],
  })
})

test('settings in tabs', async () => {
  const app = await open('#demo=tabs')
  await tick(app, 'Public')
  await app.submit()
  await app.field('/billingEmail').locator('input:focus').waitFor()
  await app.type('/billingEmail', 'pay@example.com')
  await app.page.getByRole('tab', { name: 'Security' }).click()
  expect(await app.input('/idleMinutes').isDisabled()).toBe(true)
  await app.input('/autoLogout').check()
  await app.type('/idleMinutes', '45')
  await app.submit()
  expect(await app.payload()).toEqual({
    name: 'Harbour Studio',
    visibility: 'Public',
    billingEmail: 'pay@example.com',
    currency: 'EUR',
    autoLogout: true,
    idleMinutes: 45,
  })
})

test('widget gallery', async () => {
  const app = await open('#demo=widgets')
  await app.type('/text', 'one')
  await app.type('/password', 'two')
  await app.type('/textarea', 'three\nfour')
  await app.type('/number', '1,234.5')
  await app.field('/color').locator('input[type="color"]').fill('#ff8800')
  await app.input('/range').press('ArrowRight')
  await tick(app, '2 of 5')
  await app.input('/checkbox').check()
  await app.input('/switch').uncheck()
  await app.choose('/select', 'Leek')
  await tick(app, 'L')
  await app.field('/treeSelect').getByRole('combobox').click()
  await app.field('/treeSelect').getByRole('button', { name: 'Asia' }).click()
  await app.field('/treeSelect').getByLabel('Seoul').click()
  await app.choose('/cascader', 'Europe')
  await app.choose('/cascader', 'Oslo')
  await app.input('/date').fill('2031-03-01')
  await app.input('/time').fill('09:30')
  await app.input('/datetime').fill('2031-03-01T09:30')
  await fillRange(app, '/daterange', '2031-03-01', '2031-03-05')
  await fillRange(app, '/timerange', '09:00', '17:00')
  await fillRange(app, '/datetimerange', '2031-03-01T09:00', '2031-03-05T17:00')
  await app.input('/images').setInputFiles({
    name: 'dot.png',
    mimeType: 'image/png',
    buffer: Buffer.from(PIXEL, 'base64'),
  })
  await app.input('/file').setInputFiles({
    name: 'notes.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('notes'),
  })
  await app.see('notes.txt', app.field('/file'))
  await app.field('/file').locator('progress').waitFor({ state: 'detached' })
  await app.submit()
  expect(await app.payload()).toEqual({
    text: 'one',
    password: 'two',
    textarea: 'three\nfour',
    number: 1234.5,
    color: '#ff8800',
    range: 41,
    rate: 2,
    checkbox: true,
    switch: false,
    select: 'Leek',
    radio: 'L',
    treeSelect: 'seoul',
    cascader: ['europe', 'oslo'],
    date: '2031-03-01',
    time: '09:30:00Z',
    datetime: '2031-03-01T09:30:00Z',
    daterange: ['2031-03-01', '2031-03-05'],
    timerange: ['09:00:00Z', '17:00:00Z'],
    datetimerange: ['2031-03-01T09:00:00Z', '2031-03-05T17:00:00Z'],
    file: 'uploads/notes.txt',
    images: [`data:image/png;base64,${PIXEL}`],
  })
})
