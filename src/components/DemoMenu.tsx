import type { FunctionalComponent } from 'vue'
import { demoGroups } from '../demos'
import { DEMO_PREFIX } from '../work/use-workspace'
import { Choice } from './Choice'

/** A list of links on a wide screen, a select on a narrow one. A shared link has no `current`. */
export const DemoMenu: FunctionalComponent<{ current?: string }> = ({
  current,
}) => (
  <nav class="pg-menu" aria-label="Demos">
    <Choice
      label="Demo"
      value={current ?? ''}
      onChoose={(id) => (location.hash = DEMO_PREFIX + id)}
    >
      {!current && <option value="">Shared link</option>}
      {demoGroups.map(({ title, demos }) => (
        <optgroup label={title} key={title}>
          {demos.map(({ id, title }) => (
            <option value={id}>{title}</option>
          ))}
        </optgroup>
      ))}
    </Choice>
    {demoGroups.map(({ title, demos }) => (
      <div class="pg-menu-group">
        <p aria-hidden="true">{title}</p>
        <ul aria-label={title}>
          {demos.map(({ id, title }) => (
            <li>
              <a
                href={DEMO_PREFIX + id}
                aria-current={id === current ? 'page' : undefined}
              >
                {title}
              </a>
            </li>
          ))}
        </ul>
      </div>
    ))}
  </nav>
)
DemoMenu.props = ['current']
