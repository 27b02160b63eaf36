import type { FunctionalComponent } from 'vue'
import { sourceOf } from '../demos/code-sources'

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
