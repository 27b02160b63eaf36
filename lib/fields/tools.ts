import { isContainer, keysOf, own, toText } from '../core/json'
import { setValue } from '../state/edits/values'
import type { Form } from '../state/Form'
import { canCollapse, isCollapsed, isRaw } from '../state/tree/children'
import type { FieldNode } from '../state/tree/FieldNode'
import { labelOf } from '../state/tree/paths'
import { isSecret } from '../state/tree/secrets'
import { isDisabled, isReadonly } from '../state/tree/uiConditions'
import type { FieldFrame, Fold, Tool, Word } from '../themes/contract'
import { unsetKeys } from './finder/unsetKeys'

const MAX_SUMMARY_KEYS = 4
const MAX_SUMMARY_VALUE = 30

function tool(
  node: FieldNode,
  name: Tool['name'],
  word: Word,
  run: () => void,
  more?: Partial<Tool>,
): Tool {
  const text = node.env.t(word)
  const subject = labelOf(node)
  return {
    name,
    text,
    label: subject ? `${text}: ${subject}` : text,
    disabled: false,
    run,
    ...more,
  }
}

function summaryOf(node: FieldNode): string {
  node.trackValue()
  const { value, env, descriptor } = node
  if (Array.isArray(value)) return env.t('itemCount', { count: value.length })
  const keys = keysOf(value).filter(
    (key) => own(value, key) !== descriptor.rowTitle,
  )
  const shown = keys.slice(0, MAX_SUMMARY_KEYS).map((key) => {
    const child = node.child(key)
    const isPlain =
      !isContainer(child.value) &&
      child.value !== '' &&
      !isSecret(child.shape, child.descriptor.ui)
    const text = toText(isPlain ? child.value : '')
    return isPlain
      ? `${labelOf(child)}: ${text.length > MAX_SUMMARY_VALUE ? `${text.slice(0, MAX_SUMMARY_VALUE)}…` : text}`
      : labelOf(child)
  })
  return [...shown, ...(keys.length > shown.length ? ['…'] : [])].join(', ')
}

export function foldOf(
  node: FieldNode,
  { validation }: Form,
): Fold | undefined {
  if (!canCollapse(node)) return
  const isOpen = !isCollapsed(node)
  const toggle = (): void => {
    node.drawing.setCollapsed(isOpen)
    validation.invalidate()
  }
  return {
    toggle: tool(node, 'toggle', isOpen ? 'collapse' : 'expand', toggle, {
      isOn: isOpen,
    }),
    summary: isOpen ? '' : summaryOf(node),
    errorCount: isOpen ? 0 : node.errors.messages.length,
  }
}

function rawTool(node: FieldNode, { validation, focus }: Form): Tool {
  const { drawing, input } = node
  const isOn = isRaw(node)
  return tool(
    node,
    'raw',
    'editAsJson',
    () => {
      // Text with a fault is in no value, so leaving would lose it.
      if (isOn && input.draft?.problem && `${input.draft.shown}`.trim())
        return void focus.moveTo(node, 'textarea')
      input.dropDraft()
      drawing.setRaw(!isOn)
      validation.invalidate()
    },
    { isOn },
  )
}

/** The further buttons of a field. Most fields have none. */
export function toolsOf(
  node: FieldNode,
  kind: FieldFrame['kind'],
  form: Form,
): Tool[] | undefined {
  const { descriptor, shape, drawing, env, value } = node
  if (
    !descriptor.isSetOnly &&
    !env.settings.rawEdit &&
    !node.parent?.descriptor.isSetOnly
  )
    return
  const tools: Tool[] = []
  const isSection = kind === 'section'
  const editing = isReadonly(node) ? undefined : { disabled: isDisabled(node) }
  if (
    editing &&
    isSection &&
    !isRaw(node) &&
    descriptor.isSetOnly &&
    descriptor.kind === 'object' &&
    unsetKeys(node).length
  ) {
    const isOn = drawing.isPicking
    const toggle = (): void => drawing.setPicking(!isOn)
    tools.push(
      tool(node, 'add-field', 'addField', toggle, {
        disabled: editing.disabled || descriptor.isFull,
        isOn,
      }),
    )
  }
  // A box has a button of its own for this.
  if (
    editing &&
    (node.parent ?? node).descriptor.isSetOnly &&
    shape.nullable &&
    value !== null &&
    kind !== 'toggle'
  ) {
    const clear = (): void => {
      setValue(form.editor, node, null)
      void form.focus.moveTo(node)
    }
    tools.push(tool(node, 'clear', 'null', clear, editing))
  }
  if (isSection && env.settings.rawEdit) tools.push(rawTool(node, form))
  return tools
}
