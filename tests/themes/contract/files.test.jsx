import { settle } from '../../support/openForm'
import { click, describeThemes, pickFiles } from './themes'

const png = (name, content = 'x') =>
  new File([content], name, { type: 'image/png' })
const list = { type: 'array', items: { type: 'string' } }

describeThemes(({ openField }) => {
  const openImages = (additionProps, value) =>
    openField({ schema: list, ui: { widget: 'images', additionProps }, value })
  const sources = (form) =>
    form.all('/it', 'img').map((image) => image.getAttribute('src'))

  test('a picked image becomes a data URL with a preview, and can be removed', async () => {
    const form = await openImages()
    await pickFiles(form.field('/it'), png('a.png'))
    await form.validate()
    expect(form.value.it).toEqual(['data:image/png;base64,eA=='])
    expect(sources(form)).toEqual(form.value.it)
    await click(form.all('/it', '[aria-label="Remove: a.png"]')[0])
    expect(form.value).toEqual({})
  })

  test('each refused file of one pick is named, and the rest are stored', async () => {
    const form = await openImages({
      accept: '.png',
      maxSize: 3,
      upload: (file) => file.name,
    })
    await pickFiles(
      form.field('/it'),
      png('a.gif'),
      png('b.png', 'too long'),
      png('c.png'),
    )
    expect(form.errorsAt('/it')).toEqual([
      'a.gif is not an accepted type of file',
      'b.png is larger than the limit of 3 B',
    ])
    expect(form.value.it).toEqual(['c.png'])
  })

  test('an upload shows its progress, and then its failure', async () => {
    let fail
    const form = await openImages({
      upload: () => new Promise((_, reject) => (fail = reject)),
    })
    const bars = () => form.all('/it', 'progress,[role=progressbar]')
    await pickFiles(form.field('/it'), png('a.png'))
    expect(bars()).toHaveLength(1)
    fail(new Error('down'))
    await settle()
    expect(bars()).toEqual([])
    expect(form.errorsAt('/it')).toEqual(['a.png could not be uploaded'])
  })

  test('a stored address is requested only if the app gave a preview', async () => {
    expect(sources(await openImages({}, ['/a.png']))).toEqual([])
    const preview = (value) => `/small${value}`
    expect(sources(await openImages({ preview }, ['/a.png']))).toEqual([
      '/small/a.png',
    ])
  })
})
