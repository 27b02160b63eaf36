import { atLine, InputError } from '../json/InputError'
import { isEqual } from '../text/compare'
import type { Reading, Refusal } from '../text/format'
import { lineAt } from '../text/tree'
import { editYaml } from './edit'
import { parseYaml } from './parse'
import type { AliasUse, YamlTree } from './tree'
import { layoutOf } from './write'

function tryReading(text: string): Reading | undefined {
  try {
    return readYaml(text)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
  }
}

/** Every edit is read back, and counts only if it gives the value. */
function attempt(tree: YamlTree, value: unknown, copied?: AliasUse[]) {
  const layout = layoutOf(tree)
  const { text, affected } = editYaml(tree, value, layout, copied)
  const written = tryReading(text)
  if (written && isEqual(written.data, value))
    return { exact: written, affected }
  // A `|` text can swallow the lines after it, which a quoted one cannot.
  const careful = { ...layout, allowsBlockText: false }
  const quoted = tryReading(editYaml(tree, value, careful, copied).text)
  const exact = quoted && isEqual(quoted.data, value) ? quoted : undefined
  return { exact, written, affected }
}

function edit(tree: YamlTree, value: unknown): Reading | Refusal {
  const { exact, written, affected } = attempt(tree, value)
  if (exact) return exact

  // With no anchor changed, a move has put an alias above its anchor.
  const aliases = affected.length ? affected : tree.aliases
  const alone = aliases.length ? attempt(tree, value, aliases).exact : undefined
  if (!alone)
    throw new InputError('The text would not read back as the form’s value.')

  const [{ name, start, target }] = aliases
  const line = lineAt(tree.text, start)
  const reason = written
    ? `the edit would also change line ${line}, which repeats this value as *${name}.`
    : `the edit would leave *${name} on line ${line} with no &${name} above it.`
  const copies = written
    ? 'Change only this place'
    : 'Replace aliases with copies'
  return {
    reason: atLine(lineAt(tree.text, target.head), reason),
    choices: [
      ...(written ? [{ label: 'Change every place', result: written }] : []),
      { label: copies, result: alone },
    ],
  }
}

export function readYaml(text: string): Reading {
  const tree = parseYaml(text)
  return {
    text,
    format: 'yaml',
    data: tree.root?.data,
    warnings: tree.warnings,
    edit: (value) => edit(tree, value),
  }
}
