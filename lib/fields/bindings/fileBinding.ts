import { isAbsent, toArray } from '../../core/json'
import { outlineOf } from '../../core/schema/resolve/outline'

import { plainBinding, write, type Binding, type Control } from './binding'

const BASE64 = /^[\w+/\s]*={0,2}\s*$/

export const isFileText = (value: unknown, encoding: unknown): boolean =>
  typeof value === 'string' &&
  (value.startsWith('data:') || (encoding === 'base64' && BASE64.test(value)))

/** Widgets deal in data URLs. With `contentEncoding: base64` the value holds the bare content. */
export function fileBinding(control: Control): Binding {
  const { value, shape, descriptor } = control.node
  const isList = descriptor.kind === 'array'
  const { contentEncoding, contentMediaType } = isList
    ? outlineOf(shape.child(0)).keywords
    : shape.keywords
  const binding = plainBinding(control)
  if (contentEncoding !== 'base64') return binding
  const each = (files: unknown, convert: (file: string) => string): unknown => {
    const converted = toArray(files).map((file) =>
      typeof file === 'string' && file ? convert(file) : file,
    )
    return isAbsent(files) ? files : isList ? converted : converted[0]
  }
  const type = /^[\w.+-]+\/[\w.+-]+$/.test(`${contentMediaType}`)
    ? contentMediaType
    : 'application/octet-stream'
  return {
    ...binding,
    value: each(value, (file) =>
      BASE64.test(file) ? `data:${type};base64,${file}` : file,
    ),
    onChange: (files) =>
      write(
        control,
        each(files, (file) => file.replace(/^data:[^,]*;base64,/, '')),
      ),
  }
}
