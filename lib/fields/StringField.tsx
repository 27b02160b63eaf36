import { isAbsent, own } from '../core/json'
import { fileWidgetFor, isFileText } from '../core/schema/resolve/files'
import type { FieldNode } from '../state/tree/FieldNode'
import type { WidgetName } from '../themes/contract'
import { defineField } from './defineField'
import { drawControl } from './widgets/drawControl'

const BY_FORMAT: Record<string, WidgetName> = {
  date: 'date',
  time: 'time',
  'iso-time': 'time',
  'date-time': 'datetime',
  'iso-date-time': 'datetime',
  password: 'password',
  color: 'color',
  textarea: 'textarea',
}

function usualWidget({
  descriptor: { shape, ui },
  value,
}: FieldNode): WidgetName {
  if (shape.choices ?? ui.options) return 'select'
  const { keywords } = shape
  if (keywords.writeOnly === true) return 'password'
  const file = fileWidgetFor(keywords)
  if (file && (isAbsent(value) || value === '' || isFileText(value, keywords)))
    return file
  if (keywords.contentMediaType && !file) return 'textarea'
  return (
    (own(BY_FORMAT, `${keywords.format}`) as WidgetName | undefined) ?? 'text'
  )
}

export const StringField = defineField('StringField', (props, context) =>
  drawControl(props, context, usualWidget(props.node)),
)
