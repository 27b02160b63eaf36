import { mount } from '@vue/test-utils'
import { Markdown } from '../../lib/fields/markdown/Markdown'

const draw = (text) => {
  const page = document.createElement('div')
  mount(Markdown, { props: { text }, attachTo: page })
  return page
}
const textOf = (text) => draw(text).textContent.replace(/\s+/g, ' ').trim()
const linksOf = (text) =>
  [...draw(text).querySelectorAll('a')].map((link) => link.getAttribute('href'))

test('emphasis, code, lists and tables become elements', () => {
  const page = draw(
    '**a** *b* `c` ~~d~~\n\n- e\n\n3. f\n\n> g\n\n```\nh\n```\n\n|i|\n|-|\n|j|',
  )
  const tags = [
    'strong',
    'em',
    'code',
    'del',
    'ul',
    'ol[start="3"]',
    'blockquote',
    'pre',
    'th',
    'td',
  ]
  expect(
    tags.map((tag) => page.querySelector(tag).textContent.trim()).join(''),
  ).toBe('abcdefghij')
})

test('links, references and bare addresses open in a new tab', () => {
  const text =
    '[a](https://a.example/?x=1&amp;y=2), [b][r], https://c.example/d_e_f. <mailto:me@d.example>\n\n[r]: http://b.example'
  expect(linksOf(text)).toEqual([
    'https://a.example/?x=1&y=2',
    'http://b.example',
    'https://c.example/d_e_f',
    'mailto:me@d.example',
  ])
  const { target, rel } = draw(text).querySelector('a')
  expect([target, rel]).toEqual(['_blank', 'noopener noreferrer'])
})

test.each([
  'javascript:go()',
  'JaVa&#115;cript:go()',
  'data:text/html,x',
  '//a.example',
  '/path',
  '#part',
])('a link to %s is only its text', (address) => {
  expect(linksOf(`[word](${address})`)).toEqual([])
  expect(textOf(`[word](${address})`)).toBe('word')
})

test('a picture is its alt text, HTML is text, and a heading is outside the outline', () => {
  const text =
    '# Top\n![a cat](https://a.example/c.png) <img src=x>\n\n<div>\n**b**'
  expect(draw(text).querySelector('img,h1,div div div div')).toBeNull()
  expect(textOf(text)).toBe('Top a cat <img src=x> <div> b')
})

test.each([
  ['a &lt; b &amp;&amp; c > d', 'a < b && c > d'],
  ['&copy; &eacute; &yuml; &rarr; &#65; &#x1F600; &#0;', '© é ÿ → A 😀 \ufffd'],
  ['&amp;lt; &unknown; `&lt;` \\*', '&lt; &unknown; &lt; *'],
  ['from ~/a to b~ and snake_case_name', 'from ~/a to b~ and snake_case_name'],
  ['one\ntwo\n\nthree\n- four\n  - five', 'one two three four five'],
  ['', ''],
])('%j reads %j', (text, read) => expect(textOf(text)).toBe(read))

test.each([
  '*a ',
  '**a _',
  '[',
  '[a](',
  '![[',
  '> ',
  '- ',
  '1. ',
  '`a``',
  '<a ',
  'a@',
  '|a\n',
  ' ',
  '\\',
  'a\n',
  '> a\n>> ',
  '(http://a.b/',
])('a long run of %j is drawn promptly', (piece) => {
  for (const count of [25, 300, 990, 3900, 50_000]) {
    const start = performance.now()
    expect(textOf(`${piece.repeat(count)}end`)).toContain('end')
    expect(performance.now() - start).toBeLessThan(3000)
  }
})
