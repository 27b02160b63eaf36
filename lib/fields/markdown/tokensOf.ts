import { Lexer, Tokenizer, type Token } from 'marked'

const MAX_LENGTH = 20_000
const MAX_MARKS = 1000
const MAX_CACHED = 2000
/** A word of thousands of characters, or quotes and lists nested dozens deep. */
const UNREADABLE =
  /\S{2000}|^(?:[ \t]{0,8}(?:>|[-+*] |\d{1,9}[.)] )){30}|[ \t]{500}/m

/** Reads tags as text, so that the Markdown after a line such as `<name>` is still read. */
class WithoutHtml extends Tokenizer {
  override html = () => undefined
  override tag = () => undefined
}

const cache = new Map<string, Token[] | undefined>()

/** The lexer's time grows with the square of the marks that find no partner, or faster. */
const isTooCostly = (text: string): boolean =>
  text.length > MAX_LENGTH ||
  text.split(/[*_~[<]/).length > MAX_MARKS ||
  UNREADABLE.test(text)

function lex(text: string): Token[] | undefined {
  if (isTooCostly(text)) return undefined
  try {
    // Options of its own, so that what the app sets on `marked` has no effect here.
    return new Lexer({
      gfm: true,
      breaks: true,
      tokenizer: new WithoutHtml(),
    }).lex(text)
  } catch {
    return undefined
  }
}

/** `undefined` for text that is better shown as it is. */
export function tokensOf(text: string): Token[] | undefined {
  if (!cache.has(text)) {
    if (cache.size >= MAX_CACHED) cache.clear()
    cache.set(text, lex(text))
  }
  return cache.get(text)
}
