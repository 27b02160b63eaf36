import { settle } from '../../support/openForm'
import { byText, click, describeThemes, pickFiles } from './themes'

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

  test.each([
    ['text/csv', 'a.csv', 'application/vnd.ms-excel', true],
    ['application/zip', 'a.ZIP', 'application/x-zip-compressed', true],
    ['application/x-yaml', 'a.yml', '', true],
    ['text/markdown', 'a.md', '', true],
    ['image/*', 'a.heic', '', true],
    ['text/*', 'a.csv', 'application/vnd.ms-excel', true],
    ['text/csv', 'a.xls', 'application/vnd.ms-excel', false],
    ['text/csv', 'a.csv.exe', '', false],
    ['text/csv,', 'csv', '', false],
  ])('accept %j, given %s as %j: %s', async (accept, name, type, isTaken) => {
    const form = await openImages({ accept, upload: (file) => file.name })
    await pickFiles(form.field('/it'), new File(['x'], name, { type }))
    expect(form.value.it).toEqual(isTaken ? [name] : undefined)
  })

  test.each([
    ['Q1%20s%C3%A5lg.csv', 'Q1 sålg.csv'],
    ['100%.csv', '100%.csv'],
    ['%3Cimg%20src%3Dx%3E', '<img src=x>'],
    ['a%E2%80%AEgpj.exe', 'agpj.exe'],
    ['', 'File (3 B)'],
  ])('a data URL with ;name=%s is shown as %s', async (name, shown) => {
    const form = await openImages({}, [
      `data:text/csv;name=${name};base64,eHl6`,
    ])
    expect(byText(form.field('/it'), 'span', shown)).toBeDefined()
    expect(sources(form)).toEqual([])
  })

  test('a list of files is one picker that adds, and takes its type from items', async () => {
    const form = await openField({
      schema: {
        type: 'array',
        items: { type: 'string', contentMediaType: 'image/png' },
      },
      ui: { widget: 'file' },
    })
    for (const file of [
      png('a.png'),
      new File(['x'], 'b.gif'),
      png('c.png', 'y'),
    ]) {
      await pickFiles(form.field('/it'), file)
      await form.validate()
    }
    expect(form.value.it).toEqual([
      'data:image/png;base64,eA==',
      'data:image/png;base64,eQ==',
    ])
    expect(
      form
        .all('/it', '[type=file]')
        .map(({ accept, multiple }) => [accept, multiple]),
    ).toEqual([['image/png', true]])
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
