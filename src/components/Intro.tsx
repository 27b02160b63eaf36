import type { FunctionalComponent } from 'vue'
import type { Mode } from '../work/saved-work'
import type { Workspace } from '../work/workspace'
import { Choice } from './Choice'

interface Props {
  workspace: Workspace
  onShare(): void
}

export const Intro: FunctionalComponent<Props> = ({ workspace, onShare }) => (
  <div class="pg-intro">
    <h1>{workspace.isLink ? 'Shared link' : workspace.demo.title}</h1>
    <div class="pg-intro-actions">
      <Choice
        label="Mode"
        value={workspace.mode}
        onChoose={(mode) => (workspace.mode = mode as Mode)}
      >
        <option value="form">Form</option>
        <option value="config">Config</option>
      </Choice>
      <button type="button" class="pg-button" onClick={workspace.reset}>
        Reset
      </button>
      <button type="button" class="pg-button" onClick={onShare}>
        Share
      </button>
    </div>
    <p>
      {workspace.isLink
        ? 'Your own drafts are untouched. Changes to this link last as long as this tab.'
        : workspace.demo.summary}
    </p>
  </div>
)
Intro.props = ['workspace', 'onShare']
