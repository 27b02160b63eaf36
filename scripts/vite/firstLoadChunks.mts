const IN_CORE = /[\\/]lib[\\/]core[\\/]/
/** Only `./core` starts with Ajv, and only a UI kit's theme needs `createTheme` and a dropdown. */
const OF_ANOTHER_ENTRY = [
  /\/lib\/core\/(validation\/ajv\/|(index|validate|createLookup)\.ts)/,
  /\/lib\/(theme-kit|themes\/createTheme)\.ts/,
  /\/lib\/themes\/kit\/(dates\/|choices\/tokens|widgets\/select)/,
  /\/lib\/themes\/(?!default|kit|contract)[\w-]+\//,
]

const isOfAnotherEntry = (id: string): boolean =>
  OF_ANOTHER_ENTRY.some((pattern) => pattern.test(id.replaceAll('\\', '/')))

const group = (name: string, holds: (id: string) => boolean) => ({
  name,
  tags: ['$initial' as const],
  test: (id: string) => holds(id) && !isOfAnotherEntry(id),
})

/**
 * Keeps what a form loads up front in few files. Left alone, the bundler makes one for each set
 * of on-demand parts that shares some of it, and small files compress badly.
 */
export const firstLoadChunks = (mode: string) =>
  mode === 'lite'
    ? [group('form', () => true)]
    : // `./core` must load without Vue.
      [group('schema', (id) => IN_CORE.test(id)), group('form', () => true)]
