/** For a text box of keys or code, which are not prose. */
export const VERBATIM = {
  autocomplete: 'off',
  autocapitalize: 'off',
  spellcheck: false,
}
