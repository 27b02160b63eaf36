import { h, type Component, type VNode } from 'vue'
import type { FieldContext } from '../../context'
import { deepEqual } from '../../core/json'
import { cached } from '../../core/memo'
import { childKeys, drawsChildren } from '../../state/tree/children'
import { namedKeys } from '../../state/tree/contents'
import { childSources } from '../../state/uiSchema/sources'
import { FieldNode } from '../../state/tree/FieldNode'
import { titleOfKey } from '../../state/tree/titles'
import { labelOf, labelOfKey } from '../../state/tree/paths'
import { SchemaCursor } from '../../state/uiSchema/SchemaCursor'
import type { TableFrame, TableRow } from '../../themes/contract'
import { addActionOf } from '../actions'
import { frameOf, hasRequiredMark } from '../frame'
import { foldOf } from '../tools'
import { gapKey } from './grid'
import { splitDrawn } from '../lazy/splitDrawn'
import { LazyGap } from '../lazy/LazyGap'

type Columns = TableFrame['columns']

const knownColumns = new WeakMap<object, Columns>()
const knownRows = new WeakMap<FieldNode, TableRow>()

/** The fields that every row has. Empty if the items are not objects. */
export function columnsOf(list: FieldNode): Columns {
  const { shape, sources } = list.descriptor
  const index = shape.tupleLength

  const row = new SchemaCursor(
    list.env.schema.resolver,
    shape.child(index),
    childSources(sources, shape, index),
    {},
  )
  const isVariable = (key: string): boolean =>
    row.shape
      .declarers(key)
      .every((part) => row.shape.origins.triggers.has(part))
  const columns = namedKeys(row.shape, row.ui).flatMap((key) => {
    const { ui, shape: field } = row.at(key, undefined)
    const required = hasRequiredMark(
      row.shape.required.has(key),
      field,
      ui,
      list.env,
    )
    return ui.hidden || isVariable(key)
      ? []
      : {
          key,
          label:
            ui.title ??
            titleOfKey(
              list.env.schema.resolver,
              row.shape,
              row.sources,
              key,
              field,
            ) ??
            labelOfKey(key, list.env),
          required,
        }
  })

  const known = knownColumns.get(list)
  if (known && deepEqual(known, columns)) return known
  knownColumns.set(list, columns)
  return columns
}

function rowOf(row: FieldNode, context: FieldContext): TableRow {
  const { SchemaItem } = context
  const draw = (key: string | number, isCell: boolean): VNode => {
    const node = row.child(key)
    node.drawing.reach()
    return <SchemaItem node={node} isCell={isCell} key={node.uid} />
  }
  return cached(knownRows, row, () => ({
    key: `${row.uid}`,
    wide() {
      row.renderSignal.track()
      const { kind, showsOnlyAdd, role } = row.descriptor
      const fits =
        kind === 'object' &&
        role === 'row' &&
        !showsOnlyAdd &&
        drawsChildren(row) &&
        !row.drawing.isPicking
      return fits ? undefined : <SchemaItem node={row} />
    },
    frame() {
      row.renderSignal.track()
      return {
        ...frameOf({ node: row }, context, 'section'),
        add: addActionOf(row, context.form),
        fold: foldOf(row, context.form),
      }
    },
    cell: (key) => (childKeys(row).includes(key) ? draw(key, true) : null),
    rest: () =>
      childKeys(row)
        .filter(
          (key) =>
            !knownColumns
              .get(row.parent!)!
              .some((column) => column.key === key),
        )
        .map((key) => draw(key, false)),
  }))
}

export function drawTable(
  list: FieldNode,
  context: FieldContext,
  columns: Columns,
): VNode {
  const rows = splitDrawn(list, childKeys(list), context.form.lazy).map(
    (item): TableRow => {
      if (item instanceof FieldNode) return rowOf(item, context)
      const wide = () => (
        <LazyGap node={list} run={item} perLine={item.weight} />
      )
      return { key: gapKey(item), wide } as TableRow
    },
  )
  const frame: TableFrame = {
    label: labelOf(list),
    columns,
    rows,
    look: context.look.value,
    t: list.env.t,
  }
  return h(context.theme.value.Table as Component, { frame, key: 'table' })
}
