import { storedLink, storedLink2 } from '../../playground/samples'
import { encodeLink, decodeLink } from '../../../src/work/link'
import { axeViolations, eventually } from '../harness'
import { usePlayground } from './driver'

const open = usePlayground()

const MARKS = {
  default: 'form.vsf-form:not(:has(.v-field, .el-input))',
  'element-plus': 'form .el-input',
  vuetify: 'form .v-field',
}

const seeTheme = ({ page }, name) => page.locator(MARKS[name]).first().waitFor()

async function chooseTheme(app, name) {
  await app.setting('Theme').selectOption(name)
  await seeTheme(app, name)
}

const follow = ({ page }, fragment) =>
  page.goto(new URL(fragment, page.url()).href)

/** Every computed style but the custom properties, of each element that `selector` finds. */
async function stylesOf({ page }, selector) {
  await page.waitForFunction(
    () => !document.getAnimations().some((one) => one instanceof CSSTransition),
  )
  return page.locator(selector).evaluateAll((elements) =>
    elements.map((element) => {
      const style = getComputedStyle(element)
      const lines = [...style]
        .filter((name) => !name.startsWith('--'))
        .map((name) => `${name}: ${style.getPropertyValue(name)}`)
      return [element.localName, element.classList, ...lines].join('\n')
    }),
  )
}

test('the theme loads on demand, edits the same value and keeps the undo history', async () => {
  const app = await open()
  await app.type('/name', 'Ada')
  const hasVuetify = () =>
    app.page.evaluate(async () => {
      const texts = performance
        .getEntriesByType('resource')
        .map(async ({ name }) => (await fetch(name)).text())
      return (await Promise.all(texts)).some((text) => text.includes('v-field'))
    })
  expect(await hasVuetify()).toBe(false)

  await chooseTheme(app, 'vuetify')
  expect(await hasVuetify()).toBe(true)
  expect(await app.input('/name').inputValue()).toBe('Ada')
  await app.button('Undo').click()
  expect(await app.input('/name').inputValue()).not.toBe('Ada')
  await app.type('/name', 'Grace')
  await app.submit()
  expect(await app.payload()).toMatchObject({ name: 'Grace' })

  await app.page.reload()
  await seeTheme(app, 'vuetify')
})

test('it follows the scheme, the language and the direction, in popups too', async () => {
  const app = await open('#demo=order')
  await chooseTheme(app, 'vuetify')
  for (const scheme of ['dark', 'light']) {
    await app.setting('Scheme').selectOption(scheme)
    await app
      .field('/customer')
      .locator(`.v-field.v-theme--${scheme}`)
      .waitFor()
    await eventually(async () =>
      expect(await axeViolations(app.page)).toEqual([]),
    )
  }

  await app.setting('Locale').selectOption('ar')
  await app.page
    .locator('form[dir=rtl] .v-field.v-locale--is-rtl')
    .first()
    .waitFor()
  await app.field('/country').locator('.v-field').click()
  await app.see('Spain', app.page.locator('.v-overlay.v-locale--is-rtl'))
  await app.page.keyboard.press('Escape')

  await app.setting('Locale').selectOption('zh-TW')
  await app.page.locator('form[lang=zh-TW]').waitFor()
  expect(await app.page.locator('form .v-locale--is-rtl').count()).toBe(0)
})

test('its CSS changes neither the playground nor the other themes', async () => {
  const app = await open('#demo=widgets')
  await app.panel('value').locator('.view-line').first().waitFor()
  const PAGE =
    'html, body, :is(.pg-top, .pg-menu, .pg-intro, .pg-outcome, .pg-panel-bar) *'
  async function otherThemes() {
    const styles = []
    for (const name of ['element-plus', 'default']) {
      await chooseTheme(app, name)
      styles.push(await stylesOf(app, '.pg-card, .pg-card *'))
    }
    return styles
  }
  const themesBefore = await otherThemes()
  const pageBefore = await stylesOf(app, PAGE)

  await chooseTheme(app, 'vuetify')
  expect(await stylesOf(app, PAGE)).toEqual(pageBefore)
  expect(await otherThemes()).toEqual(themesBefore)
})

test('a link carries the theme to another browser, and leaves the visitor’s own alone', async () => {
  const sender = await open()
  await chooseTheme(sender, 'vuetify')
  await sender.type('/name', 'Ada')
  await sender.button('Share').click()
  const link = new URL(await sender.page.getByLabel('Share link').inputValue())

  const receiver = await open(link.hash)
  await seeTheme(receiver, 'vuetify')
  expect(await receiver.input('/name').inputValue()).toBe('Ada')
  await receiver.button('Share').click()
  expect(await receiver.page.getByLabel('Share link').inputValue()).toBe(
    link.href,
  )

  await chooseTheme(receiver, 'element-plus')
  await receiver.page.reload()
  await seeTheme(receiver, 'element-plus')
  await receiver.openDemo('Lists')
  await seeTheme(receiver, 'default')
})

test('a link with no theme, or an unknown one, opens in the visitor’s', async () => {
  const app = await open()
  await chooseTheme(app, 'vuetify')
  const unknown = await encodeLink({
    ...(await decodeLink(storedLink)),
    theme: 'constructor',
  })
  for (const link of [storedLink, storedLink2, unknown]) {
    await app.openDemo('Lists')
    await follow(app, link)
    await app.page.locator('.pg-menu:not(:has([aria-current]))').waitFor()
    await seeTheme(app, 'vuetify')
    expect(await app.setting('Theme').inputValue()).toBe('vuetify')
  }
  expect(await app.input('/city').inputValue()).toBe('Köln')
})
