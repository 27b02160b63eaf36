import type { FunctionalComponent } from 'vue'

const sources = import.meta.glob<string>('../demos/*/*.code.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
})

const sourceOf = (id: string) =>
  Object.entries(sources).find(([path]) => path.endsWith(`/${id}.code.ts`))?.[1]

export const DemoCode: FunctionalComponent<{ id: string }> = ({ id }) => (
  <details class="pg-code">
    <summary>
      This demo also uses functions, which JSON cannot hold. Show the code
    </summary>
    <p>Its uiSchema is merged over the one in the editor.</p>
    <pre>{sourceOf(id)}</pre>
  </details>
)
DemoCode.props = ['id']
