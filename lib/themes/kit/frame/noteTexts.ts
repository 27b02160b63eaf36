import type { VNodeChild } from 'vue'
import type { FieldFrame } from '../../contract'

/** Judged by length, as measuring each description would force a layout. */
export const isLong = (text: string): boolean =>
  text.length > 220 || text.split('\n').length > 3

/** A field's description and help, in reading order, with the ids that its controls point to. */
export const noteTexts = ({ id, description, choosers, help }: FieldFrame) =>
  [
    { id: `${id}-description`, text: description },
    ...choosers.map((chooser) => ({
      id: `${chooser.id}-description`,
      text: chooser.description,
    })),
    { id: `${id}-help`, text: help },
  ].filter((note): note is { id: string; text: string } => !!note.text)

/** The ids of a field's notes, for the control or group that they describe. */
export const describedBy = ({ id, description, help, errors }: FieldFrame) =>
  [
    description && `${id}-description`,
    help && `${id}-help`,
    errors.length && `${id}-errors`,
  ]
    .filter(Boolean)
    .join(' ') || undefined

/** A description or help, as Markdown where the form reads it so. */
export const written = (
  { markdown }: Pick<FieldFrame, 'markdown'>,
  text: string,
): VNodeChild => (markdown ? markdown(text) : text)
