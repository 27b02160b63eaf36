import type { FunctionalComponent } from 'vue'
import type { Workspace } from '../work/workspace'

interface Props {
  workspace: Workspace
  onShare(): void
}

export const Intro: FunctionalComponent<Props> = ({ workspace, onShare }) => (
  <div class="pg-intro">
    <h1>{workspace.isLink ? 'Shared link' : workspace.demo.title}</h1>
    <button type="button" class="pg-button" onClick={workspace.reset}>
      Reset
    </button>
    <button type="button" class="pg-button" onClick={onShare}>
      Share
    </button>
    <p>
      {workspace.isLink
        ? 'Your own drafts are untouched. Changes to this link last as long as this tab.'
        : workspace.demo.summary}
    </p>
  </div>
)
Intro.props = ['workspace', 'onShare']
