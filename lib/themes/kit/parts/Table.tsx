import type { TableFrame, TableRow } from '../../contract'
import { plainPart } from '../define'
import { actionBar, actionButton } from '../frame/buttons'
import { foldToggle } from '../frame/fold'
import { errorList } from '../frame/notes'
import { gripOf, rowButtonsOf } from '../frame/tools'
import { choosersOf, present } from '../frame/wrapper'
import type { Kit } from '../primitives'

interface RowProps {
  kit: Kit
  row: TableRow
  columns: TableFrame['columns']
}

/** A component of its own, so that an edit redraws one row. A `tbody` can hold the cells and what goes below them. */
function Row({ kit, row, columns }: RowProps) {
  const { prefix } = kit
  const across = (content: unknown) => (
    <tr>
      <td class={`${prefix}-td`} colspan={columns.length + 1}>
        {content}
      </td>
    </tr>
  )
  const wide = row.wide()
  if (wide) return <tbody class={`${prefix}-record`}>{across(wide)}</tbody>

  const frame = row.frame()
  const errorsId = frame.errors.length ? `${frame.id}-errors` : undefined
  const buttons = rowButtonsOf(frame)
  const below = [
    ...choosersOf(kit, frame),
    ...row.rest(),
    ...present([
      ...buttons.below.map((button) => actionButton(kit, button, frame.look)),
      !!errorsId && errorList(kit, errorsId, frame.errors),
    ]),
  ]
  return (
    <tbody
      id={frame.id}
      class={[`${prefix}-record`, frame.class]}
      style={frame.style}
      data-path={frame.path}
      tabindex={-1}
      aria-describedby={errorsId}
    >
      <tr>
        {columns.map(({ key, label, required }) => (
          <td
            key={key}
            class={`${prefix}-td`}
            data-label={required ? `${label} *` : label}
          >
            {row.cell(key)}
          </td>
        ))}
        <td class={`${prefix}-td ${prefix}-end`}>
          {present([
            gripOf(frame),
            actionBar(kit, buttons.icons, frame.look, foldToggle(frame)),
          ])}
        </td>
      </tr>
      {below.length ? across(below) : null}
    </tbody>
  )
}

/** A plain table: a UI kit's own has no element to hold a row's cells, errors and other fields together. */
export function defineTable(kit: Kit) {
  const { prefix } = kit
  return plainPart<TableFrame>(({ label, columns, rows, t }) =>
    rows.length ? (
      <div class={`${prefix}-scroller`}>
        <table class={`${prefix}-table`} aria-label={label || undefined}>
          <thead>
            <tr>
              {columns.map((column) => (
                <th
                  key={column.key}
                  scope="col"
                  class={[
                    `${prefix}-th`,
                    column.required && `${prefix}-required`,
                  ]}
                >
                  {column.label}
                </th>
              ))}
              <th scope="col" class={`${prefix}-th`}>
                <span class={`${prefix}-hidden`}>{t('actions')}</span>
              </th>
            </tr>
          </thead>
          {rows.map((row) => (
            <Row key={row.key} kit={kit} row={row} columns={columns} />
          ))}
        </table>
      </div>
    ) : null,
  )
}
