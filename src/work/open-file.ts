import { messageOf } from '../json/InputError'
import { isObject } from '../json/objects'
import { summarize } from '../json/parse'
import type { Notices } from '../notices'
import { readFile } from '../text/file'
import { checkShape } from './document'
import type { DocumentName } from './saved-work'
import type { Workspace } from './workspace'

/** A config file often has a `$schema` too, but not one of the meta-schemas. */
export function looksLikeSchema(data: unknown): boolean {
  if (!isObject(data)) return false
  if (typeof data.$schema === 'string')
    return /^https?:\/\/json-schema\.org\//.test(data.$schema)
  return (
    (isObject(data.properties) && (data.type ?? 'object') === 'object') ||
    (isObject(data.items) && data.type === 'array') ||
    [data.allOf, data.anyOf, data.oneOf].some(Array.isArray)
  )
}

/** Without a `target`, the file's content decides between schema and value. */
export async function openFile(
  file: File,
  { documents }: Workspace,
  notices: Notices,
  target?: DocumentName,
): Promise<void> {
  const topic = `file:${file.name}`
  function clearOthers() {
    documents.uiSchema.restore({ text: '' })
    documents.value.restore({ text: '' })
    notices.dismiss(topic)
  }

  try {
    const { text, format, data, warnings, traits } = await readFile(file)
    const name = target ?? (looksLikeSchema(data) ? 'schema' : 'value')
    checkShape(name, data)
    documents[name].restore({ text, format, file: traits })
    notices.show(topic, {
      tone: warnings.length ? 'warning' : 'info',
      text: `Opened ${file.name} as the ${name}. ${summarize(warnings)}`.trim(),
      actions:
        name === 'schema'
          ? [{ label: 'Clear uiSchema and value', run: clearOthers }]
          : [],
    })
  } catch (error) {
    notices.show(topic, {
      tone: 'error',
      text: `${file.name} could not be opened. ${messageOf(error)}`,
    })
  }
}
