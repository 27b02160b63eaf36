import { printParseErrorCode, type ParseErrorCode } from 'jsonc-parser'

const MESSAGES: Record<string, string> = {
  InvalidNumberFormat: 'this is not a valid number',
  PropertyNameExpected: 'a name in double quotes is expected',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'more text follows the end of the JSON',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a string has no closing quote',
  UnexpectedEndOfNumber: 'a number is not finished',
  InvalidUnicode: '\\u needs four hexadecimal digits',
  InvalidEscapeCharacter: 'a backslash in a string must be written \\\\',
  InvalidCharacter: 'a string holds a tab or another control character',
}

function describeToken(token: string): string {
  if (/^['‘’“”„]/.test(token)) return 'JSON needs straight double quotes (")'
  const invisible = /^[\p{C}\p{Z}]/u.test(token) && token.codePointAt(0)
  if (invisible === false) return `“${token.slice(0, 30)}” is not valid JSON`
  const code = invisible?.toString(16).toUpperCase().padStart(4, '0')
  return `the invisible character U+${code} is not valid JSON`
}

export const syntaxMessage = (code: ParseErrorCode, token: string): string =>
  MESSAGES[printParseErrorCode(code)] ?? describeToken(token)
