const sources = import.meta.glob<string>('./*/*.code.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** The text of a demo's code file, to show. */
export const sourceOf = (id: string) =>
  Object.entries(sources).find(([path]) => path.endsWith(`/${id}.code.ts`))?.[1]
