import type { GroupFrame } from '../../contract'
import { plainPart } from '../../kit/define'
import { written } from '../../kit/frame/noteTexts'

export const Group = plainPart<GroupFrame>((frame, slots) => {
  const header = slots.header?.() ?? (frame.panel ? undefined : frame.title)
  const description = slots.header ? undefined : frame.description
  const descriptionId = description && `${frame.id}-description`
  const Wrapper = header ? 'fieldset' : 'div'
  return (
    <Wrapper
      id={frame.id}
      class={['vsf-group', frame.class]}
      style={frame.style}
      data-group={frame.name}
      aria-describedby={descriptionId}
    >
      {header ? (
        <legend
          class={['vsf-title', frame.headerClass]}
          style={frame.headerStyle}
        >
          {header}
        </legend>
      ) : null}
      {description ? (
        <div id={descriptionId} class="vsf-note vsf-intro">
          {written(frame, description)}
        </div>
      ) : null}
      <div class={['vsf-body', frame.bodyClass]} style={frame.bodyStyle}>
        {slots.default?.()}
      </div>
    </Wrapper>
  )
})
