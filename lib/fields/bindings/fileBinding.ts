import { isAbsent, toArray } from '../../core/json'
import { isBase64, storesBase64 } from '../../core/schema/resolve/files'
import { outlineOf } from '../../core/schema/resolve/outline'
import { plainBinding, write, type Binding, type Control } from './binding'

/** Widgets deal in data URLs. With `contentEncoding: base64` or `format: byte`, the value holds the bare content. */
export function fileBinding(control: Control): Binding {
  const { value, shape, descriptor } = control.node
  const isList = descriptor.kind === 'array'
  const keywords = isList ? outlineOf(shape.child(0)).keywords : shape.keywords
  const binding = plainBinding(control)
  if (!storesBase64(keywords)) return binding
  const { contentMediaType } = keywords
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
      isBase64(file) ? `data:${type};base64,${file}` : file,
    ),
    onChange: (files) =>
      write(
        control,
        each(files, (file) => file.replace(/^data:[^,]*;base64,/, '')),
      ),
  }
}
