import type { MarkedToken, Token, Tokens } from 'marked'
import { h, type VNodeArrayChildren, type VNodeChild } from 'vue'
import { decodeEntities } from './entities'

const SAFE_ADDRESS = /^(https?:\/\/|mailto:)/i

/** Spaces around a block's content part it from its neighbours when clamped text runs them together. */
const block = (tag: string, children: VNodeArrayChildren) =>
  h(tag, [' ', ...children, ' '])

/** `tabindex` is for the links. */
export function drawTokens(
  tokens: Token[],
  tabindex: number | undefined,
): VNodeArrayChildren {
  const inner = (parent: { tokens: Token[] }) =>
    drawTokens(parent.tokens, tabindex)

  function link(token: Tokens.Link): VNodeChild {
    const isBare = !token.raw.startsWith('[')
    const href = isBare ? token.href : decodeEntities(token.href)
    const content = isBare ? token.text : inner(token)
    if (!SAFE_ADDRESS.test(href)) return content
    const rel = 'noopener noreferrer'
    return h('a', { href, target: '_blank', rel, tabindex }, content || href)
  }

  const tableRow = (tag: string, cells: Tokens.TableCell[]) =>
    h(
      'tr',
      cells.map((cell) => block(cell.text ? tag : 'td', inner(cell))),
    )

  function draw(token: MarkedToken): VNodeChild {
    switch (token.type) {
      case 'space':
      case 'def':
        return ''
      case 'paragraph':
        return block('p', inner(token))
      // A description's headings are no part of the page's outline.
      case 'heading':
        return block('p', [h('strong', inner(token))])
      case 'blockquote':
        return block('blockquote', inner(token))
      case 'code':
        return [h('pre', { dir: 'ltr' }, token.text), ' ']
      case 'hr':
        return h('hr')
      case 'list':
        return h(
          token.ordered ? 'ol' : 'ul',
          { start: token.ordered ? token.start : undefined },
          token.items.map((item) =>
            block('li', [
              item.task ? (item.checked ? '☑ ' : '☐ ') : '',
              ...inner(item),
            ]),
          ),
        )
      case 'table':
        return h('table', [
          h('thead', tableRow('th', token.header)),
          h(
            'tbody',
            token.rows.map((cells) => tableRow('td', cells)),
          ),
        ])
      case 'strong':
      case 'em':
        return h(token.type, inner(token))
      // One tilde is more often a home folder or a version range.
      case 'del':
        return token.raw.startsWith('~~')
          ? h('del', inner(token))
          : ['~', ...inner(token), '~']
      case 'codespan':
        return h('code', token.text)
      case 'br':
        return [' ', h('br')]
      case 'link':
        return link(token)
      case 'image':
        return decodeEntities(token.text)
      case 'text':
        return token.tokens
          ? drawTokens(token.tokens, tabindex)
          : decodeEntities(token.text)
      case 'escape':
        return token.text
      default:
        return token.raw
    }
  }

  return (tokens as MarkedToken[]).flatMap<VNodeChild>(draw)
}
