import { ElDivider } from 'element-plus'
import type { GroupFrame } from '../../contract'
import { plainPart } from '../../kit/define'
import { written } from '../../kit/frame/noteTexts'

export const Group = plainPart<GroupFrame>((frame, slots) => {
  const header = slots.header?.() ?? (frame.panel ? undefined : frame.title)
  const description = slots.header ? undefined : frame.description
  const [labelId, descriptionId] = [
    `${frame.id}-label`,
    `${frame.id}-description`,
  ]
  return (
    <div
      id={frame.id}
      class={['vsf-el-group', frame.class]}
      style={frame.style}
      data-group={frame.name}
      role={header ? 'group' : undefined}
      aria-labelledby={header ? labelId : undefined}
      aria-describedby={description ? descriptionId : undefined}
    >
      {header ? (
        <div
          id={labelId}
          class={['vsf-el-title', frame.headerClass]}
          style={frame.headerStyle}
        >
          {header}
        </div>
      ) : null}
      {header ? <ElDivider class="vsf-el-rule" /> : null}
      {description ? (
        <div id={descriptionId} class="vsf-el-note vsf-el-intro">
          {written(frame, description)}
        </div>
      ) : null}
      <div class={[frame.bodyClass]} style={frame.bodyStyle}>
        {slots.default?.()}
      </div>
    </div>
  )
})
