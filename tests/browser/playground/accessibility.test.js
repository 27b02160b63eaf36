import { demoGroups } from '../../../src/demos'
import { axeViolations, eventually } from '../harness'
import { usePlayground } from './driver'

const open = usePlayground()

/** A required field to empty, in the demos that open with a valid value. */
const REQUIRED = {
  profile: '/name',
  lists: '/talks/0/title',
  references: '/office/street',
  unions: '/payment/holder',
  conditions: '/zip',
  maps: '/image',
  'free-form': '/flag',
  backups: '/host',
  large: '/warehouse',
}

async function expectCleanInBothSchemes(app, id) {
  await app
    .panel('value')
    .locator('.view-line')
    .first()
    .waitFor({ state: 'attached' })
  for (const scheme of ['light', 'dark']) {
    await app.setting('Scheme').selectOption(scheme)
    // Colours are measured once no transition is under way.
    await app.page.waitForFunction(
      () =>
        !document.getAnimations().some((each) => each instanceof CSSTransition),
    )
    // Monaco swaps its palette first, and recolours its text a moment later.
    await eventually(async () =>
      expect({ id, scheme, violations: await axeViolations(app.page) }).toEqual(
        { id, scheme, violations: [] },
      ),
    )
  }
}

async function showErrors(app, id) {
  if (id in REQUIRED) await app.input(REQUIRED[id]).clear()
  await app.button('Validate').click()
  await app.see('Not valid', app.result)
  await app.errors('').first().waitFor()
}

const sidewaysOverflow = ({ page }) =>
  page.evaluate(() =>
    [
      document.documentElement,
      document.querySelector('.pg-preview-scroll'),
    ].reduce((sum, each) => sum + each.scrollWidth - each.clientWidth, 0),
  )

// One page for a group, because loading Monaco is the slowest part.
describe.each(demoGroups)('each demo under $title', ({ demos }) => {
  test('passes axe with errors shown, light and dark', async () => {
    const app = await open(`#demo=${demos[0].id}`)
    for (const { id, title } of demos) {
      await app.openDemo(title)
      await showErrors(app, id)
      await expectCleanInBothSchemes(app, id)
    }
  }, 300_000)
})

test('every demo fits 360 px, and is reached through the select', async () => {
  const app = await open('', { viewport: { width: 360, height: 740 } })
  for (const { id, title } of demoGroups.flatMap(({ demos }) => demos)) {
    await app.page
      .getByRole('navigation')
      .getByRole('combobox')
      .selectOption(id)
    await app.page.getByRole('heading', { level: 1, name: title }).waitFor()
    expect([id, await sidewaysOverflow(app)]).toEqual([id, 0])
  }
})

test('messages, code and a payload pass axe on a narrow screen', async () => {
  const app = await open('#demo=login', {
    viewport: { width: 360, height: 740 },
  })
  await app.openFile(
    'value',
    'a.json',
    '// note\n{ "email": "a@example.com", "password": "open sesame", "id": 9007199254740993 }',
  )
  await app.openFile('schema', 'b.json', '{')
  await app.writeInEditor('uiSchema', '{ oops')
  await app.button('Share').click()
  await app.page.getByLabel('Share link').waitFor()
  await app.page.getByText('This demo also uses functions').click()
  await app.submit()
  await app.payload()
  await expectCleanInBothSchemes(app, 'login')
})
