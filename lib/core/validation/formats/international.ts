/** Tests a text against one of the ASCII formats. */
export type TestFormat = (
  format: 'email' | 'hostname' | 'uri' | 'uri-reference',
  text: string,
) => boolean

/** A visible character beyond ASCII. */
const WIDE = /[^\0-\x9f\s\p{Cs}]/gu

/** `bücher.example` as `xn--bcher-kva.example`. What cannot be a host name comes back empty. */
function toAsciiHost(host: string): string {
  if (/^[ -~]*$/.test(host)) return host
  // `URL` would drop these or split at them, and Punycode hides a hyphen at the edge of a label.
  if (/[\s/\\:@?#%]|(^|\.)-|-(\.|$)/.test(host)) return ''
  try {
    return new URL(`http://${host}`).hostname
  } catch {
    return ''
  }
}

/** The standard formats that allow any script. Each is brought into ASCII, and tested as its ASCII twin. */
export const internationalFormats = (
  test: TestFormat,
): Record<string, (text: string) => boolean> => ({
  'idn-hostname': (text) => test('hostname', toAsciiHost(text)),
  'idn-email': (text) => {
    const host = text.lastIndexOf('@') + 1
    const mailbox = text.slice(0, host).replace(WIDE, 'a')
    return test('email', mailbox + toAsciiHost(text.slice(host)))
  },
  iri: (text) => test('uri', text.replace(WIDE, '%20')),
  'iri-reference': (text) => test('uri-reference', text.replace(WIDE, '%20')),
})
