import { plainBinding, type Binding, type Control } from './binding'
import { dateBinding, rangeBinding } from './dateBinding'
import { fileBinding } from './fileBinding'

/** Dates and files are shown otherwise than they are stored. */
export function bindingFor(control: Control): Binding {
  const { moment, isRange, isFile } = control.traits
  if (moment) return (isRange ? rangeBinding : dateBinding)(control, moment)
  return isFile ? fileBinding(control) : plainBinding(control)
}
