/** In the order of their code points, from U+00A0. */
const LATIN_1 =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml'

/** Each name is followed by its character. */
const OTHERS =
  'amp& lt< gt> quot" apos\' ast* lowbar_ grave` vert| num# lbrack[ rbrack] lbrace{ rbrace} bsol\\ sol/ ndash– mdash— hellip… lsquo‘ rsquo’ ldquo“ rdquo” bdquo„ bull• dagger† permil‰ euro€ trade™ larr← uarr↑ rarr→ darr↓ harr↔ rArr⇒ minus− ne≠ le≤ ge≥ asymp≈ infin∞ check✓ OEligŒ oeligœ ensp\u2002 emsp\u2003 thinsp\u2009 zwnj\u200c zwj\u200d'

// HTML's full table would weigh twice as much as the parser. A rarer name stays as it is written.
const NAMED = new Map([
  ...LATIN_1.split(' ').map(
    (name, index) => [name, String.fromCharCode(0xa0 + index)] as const,
  ),
  ...OTHERS.split(' ').map(
    (pair) => [pair.slice(0, -1), pair.slice(-1)] as const,
  ),
])

function characterAt(point: number): string {
  const isSurrogate = point >= 0xd800 && point <= 0xdfff
  return point > 0 && point <= 0x10ffff && !isSurrogate
    ? String.fromCodePoint(point)
    : '\ufffd'
}

export const decodeEntities = (text: string): string =>
  text.replace(
    /&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w{2,8}));/gi,
    (written, number: string | undefined, name: string) =>
      number ? characterAt(Number(`0${number}`)) : (NAMED.get(name) ?? written),
  )
