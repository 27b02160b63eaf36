import type { FormatName } from './format'

export interface Written {
  text: string
  format: FormatName
}

const FENCE = /^\s*?^( *)(`{3,}|~{3,})[ \t]*([\w-]*).*\n((?:[^]*\n)?) *\2$/m
const STARTS_AS_JSON = /^\s*([{[]|\/[/*])/
const STARTS_AS_YAML = /^\s*(#|%YAML|---|-\s|\S.*:(\s|$))/

/** The format that a file's extension or a fence's language names. */
export function formatNamed(name: string): FormatName | undefined {
  if (/(^|\.)ya?ml$/i.test(name)) return 'yaml'
  return /(^|\.)json[c5]?$/i.test(name) ? 'json' : undefined
}

/** What is inside a Markdown fence that surrounds the whole text. */
function unfence(text: string) {
  if (!/^\s*(```|~~~)/.test(text)) return
  const [whole, indent, , language, inside] = FENCE.exec(text.trimEnd()) ?? []
  if (whole !== text.trimEnd()) return
  const margin = new RegExp(`^ {0,${indent.length}}`, 'gm')
  return { text: inside.replace(margin, ''), format: formatNamed(language) }
}

/** Text in brackets is JSON, so that a slip in it is reported and not read as YAML. */
function formatByContent(text: string, previous?: Written): FormatName {
  if (STARTS_AS_JSON.test(text)) {
    const wasFlowYaml =
      previous?.format === 'yaml' && STARTS_AS_JSON.test(previous.text)
    return wasFlowYaml && !/(^|\s)\/[/*]/.test(text) ? 'yaml' : 'json'
  }
  if (STARTS_AS_YAML.test(text) && !/^\s*"([^"\\]|\\.)*"\s*$/.test(text))
    return 'yaml'
  return previous?.format ?? 'json'
}

/** Takes off a fence and tells the format, from a file's name or from the text that this one replaces. */
export function detect(
  raw: string,
  { fileName = '', previous }: { fileName?: string; previous?: Written },
): Written {
  const fenced = unfence(raw)
  const text = fenced?.text ?? raw
  const named = fenced?.format ?? formatNamed(fileName)
  return { text, format: named ?? formatByContent(text, previous) }
}
