import { isAbsent, own, type JsonObject } from '../core/json'
import type { FieldNode } from '../state/tree/FieldNode'
import type { WidgetName } from '../themes/contract'
import { defineField } from './defineField'
import { drawControl } from './widgets/drawControl'
import { isFileText } from './bindings/fileBinding'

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

const LONG_TEXT = /^text\/|json|xml|yaml|script/

/** The file widget that a string's keywords call for, if any. */
function fileWidgetFor({
  contentMediaType,
  contentEncoding,
  format,
}: JsonObject): WidgetName | undefined {
  const type = typeof contentMediaType === 'string' ? contentMediaType : ''
  if (
    format !== 'data-url' &&
    (!type || (LONG_TEXT.test(type) && contentEncoding !== 'base64'))
  )
    return
  return type.startsWith('image/') ? 'images' : 'file'
}

function usualWidget({
  descriptor: { shape, ui },
  value,
}: FieldNode): WidgetName {
  if (shape.choices ?? ui.options) return 'select'
  const { keywords } = shape
  if (keywords.writeOnly === true) return 'password'
  const file = fileWidgetFor(keywords)
  if (
    file &&
    (isAbsent(value) ||
      value === '' ||
      isFileText(value, keywords.contentEncoding))
  )
    return file
  if (keywords.contentMediaType && !file) return 'textarea'
  return (
    (own(BY_FORMAT, `${keywords.format}`) as WidgetName | undefined) ?? 'text'
  )
}

export const StringField = defineField('StringField', (props, context) =>
  drawControl(props, context, usualWidget(props.node)),
)
