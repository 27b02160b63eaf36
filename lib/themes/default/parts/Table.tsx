import type { TableFrame, TableRow } from '../../contract'
import { plainPart } from '../../shared/define'
import { foldToggle } from '../../shared/fold'
import { gripOf, rowButtonsOf } from '../../shared/tools'
import { actionBar, addButton } from './buttons'
import { chooserSelect } from './chooser'
import { present } from './frame'
import { errorList } from './notes'

type Columns = TableFrame['columns']

/** A component of its own, so that an edit redraws one row. A `tbody` can hold the cells and what goes below them. */
function Row({ row, columns }: { row: TableRow; columns: Columns }) {
  const across = (content: unknown) => (
    <tr>
      <td class="vsf-td" colspan={columns.length + 1}>
        {content}
      </td>
    </tr>
  )
  const wide = row.wide()
  if (wide) return <tbody class="vsf-record">{across(wide)}</tbody>

  const frame = row.frame()
  const errorsId = frame.errors.length ? `${frame.id}-errors` : undefined
  const buttons = rowButtonsOf(frame)
  const below = [
    ...frame.choosers.map(chooserSelect),
    ...row.rest(),
    ...present([
      ...buttons.below.map(addButton),
      !!errorsId && errorList(errorsId, frame.errors),
    ]),
  ]
  return (
    <tbody
      id={frame.id}
      class={['vsf-record', frame.class]}
      style={frame.style}
      data-path={frame.path}
      tabindex={-1}
      aria-describedby={errorsId}
    >
      <tr>
        {columns.map(({ key, label, required }) => (
          <td
            key={key}
            class="vsf-td"
            data-label={required ? `${label} *` : label}
          >
            {row.cell(key)}
          </td>
        ))}
        <td class="vsf-td vsf-end">
          {present([
            gripOf(frame),
            actionBar(buttons.icons, foldToggle(frame)),
          ])}
        </td>
      </tr>
      {below.length ? across(below) : null}
    </tbody>
  )
}

export const Table = plainPart<TableFrame>(({ label, columns, rows, t }) =>
  rows.length ? (
    <div class="vsf-scroller">
      <table class="vsf-table" aria-label={label || undefined}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th
                key={column.key}
                scope="col"
                class={['vsf-th', column.required && 'vsf-required']}
              >
                {column.label}
              </th>
            ))}
            <th scope="col" class="vsf-th">
              <span class="vsf-hidden">{t('actions')}</span>
            </th>
          </tr>
        </thead>
        {rows.map((row) => (
          <Row key={row.key} row={row} columns={columns} />
        ))}
      </table>
    </div>
  ) : null,
)
