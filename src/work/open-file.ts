import { messageOf } from '../json/InputError'
import { isObject } from '../json/objects'
import { summarize } from '../json/parse'
import type { Notices } from '../notices'
import { readFile } from '../text/file'
import { checkShape } from './document'
import type { DocumentName } from './saved-work'
import { isLargeSchema } from './schema-size'
import type { Workspace } from './workspace'

const topicOf = (file: File) => `file:${file.name}`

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

/** Without a `target`, each file's content decides between schema and value. */
export async function openFiles(
  files: File[],
  workspace: Workspace,
  notices: Notices,
  target?: DocumentName,
): Promise<void> {
  const { documents } = workspace

  function show(file: File, read: Awaited<ReturnType<typeof readFile>>) {
    const { text, format, data, warnings, traits } = read
    const name = target ?? (looksLikeSchema(data) ? 'schema' : 'value')
    checkShape(name, data)
    documents[name].restore({ text, format, file: traits })
    const isLarge = name === 'schema' && isLargeSchema(data)
    if (isLarge) workspace.mode = 'config'
    const modeNote = isLarge
      ? 'It is large, so the form is in config mode. '
      : ''
    notices.show(topicOf(file), {
      tone: warnings.length ? 'warning' : 'info',
      text: `Opened ${file.name} as the ${name}. ${modeNote}${summarize(warnings)}`.trim(),
      actions:
        name === 'schema'
          ? [
              {
                label: 'Clear uiSchema and value',
                run: () => clearOthers(file),
              },
            ]
          : [],
    })
  }

  function clearOthers(file: File) {
    documents.uiSchema.restore({ text: '' })
    documents.value.restore({ text: '' })
    notices.dismiss(topicOf(file))
  }

  // All at once, or a value that was read first would get the old schema's defaults.
  const results = await Promise.allSettled(files.map(readFile))
  results.forEach((result, i) => {
    try {
      if (result.status === 'rejected') throw result.reason
      show(files[i], result.value)
    } catch (error) {
      notices.show(topicOf(files[i]), {
        tone: 'error',
        text: `${files[i].name} could not be opened. ${messageOf(error)}`,
      })
    }
  })
}
