import type { TableFrame, TableRow } from '../../contract'
import { plainPart } from '../../shared/define'
import { foldToggle } from '../../shared/fold'
import { gripOf, rowButtonsOf } from '../../shared/tools'
import { actionBar, actionButton } from '../buttons'
import { choosers } from './choosers'
import { errorList } from './notes'

/** A component of its own, so that an edit redraws one row. */
function Row({
  row,
  columns,
}: {
  row: TableRow
  columns: TableFrame['columns']
}) {
  const across = (content: unknown) => (
    <tr>
      <td class="vsf-el-td" colspan={columns.length + 1}>
        {content}
      </td>
    </tr>
  )
  const wide = row.wide()
  if (wide) return <tbody class="vsf-el-record">{across(wide)}</tbody>

  const frame = row.frame()
  const errorsId = frame.errors.length ? `${frame.id}-errors` : undefined
  const buttons = rowButtonsOf(frame)
  const below = [
    ...choosers(frame),
    ...row.rest(),
    ...buttons.below.map((button) => actionButton(button, frame.look)),
    errorsId && errorList(errorsId, frame.errors),
  ].filter(Boolean)
  return (
    <tbody
      id={frame.id}
      class={['vsf-el-record', frame.class]}
      style={frame.style}
      data-path={frame.path}
      tabindex={-1}
      aria-describedby={errorsId}
    >
      <tr>
        {columns.map(({ key, label, required }) => (
          <td
            key={key}
            class="vsf-el-td"
            data-label={required ? `* ${label}` : label}
          >
            {row.cell(key)}
          </td>
        ))}
        <td class="vsf-el-td vsf-el-end">
          {gripOf(frame)}
          {actionBar(buttons.icons, frame.look, foldToggle(frame))}
        </td>
      </tr>
      {below.length ? across(below) : null}
    </tbody>
  )
}

/** Looks like an ElTable, which itself has no element to hold a row's cells, errors and other fields together. */
export const Table = plainPart<TableFrame>(({ label, columns, rows, t }) =>
  rows.length ? (
    <div class="vsf-el-scroller">
      <table class="vsf-el-table" aria-label={label || undefined}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th
                key={column.key}
                scope="col"
                class={['vsf-el-th', column.required && 'vsf-el-required']}
              >
                {column.label}
              </th>
            ))}
            <th scope="col" class="vsf-el-th">
              <span class="vsf-el-hidden">{t('actions')}</span>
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
