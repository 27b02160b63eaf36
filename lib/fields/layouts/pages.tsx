import { h, type Component, type VNode } from 'vue'
import type { FieldContext } from '../../context'
import type { Form } from '../../state/Form'
import type { UiGroup } from '../../state/uiSchema/types'
import { groupOf, isHidden } from '../../state/tree/uiConditions'
import type { FieldNode } from '../../state/tree/FieldNode'
import { keysInGroup, openPage, shownGroups } from '../../state/tree/children'
import { idOf, labelOf, nodeAt } from '../../state/tree/paths'
import type { Action, PagesFrame } from '../../themes/contract'
import { drawGroup } from './groups'

const fieldsIn = (node: FieldNode, page: UiGroup): FieldNode[] =>
  keysInGroup(node, page)
    .map((key) => node.child(key))
    .filter((field) => !isHidden(field))

function turnTo(node: FieldNode, page: UiGroup, { validation }: Form): void {
  node.drawing.turnTo(page.name)
  validation.invalidate()
}

/** Going on checks each step on the way, and stops at the first error. */
async function stepTo(
  node: FieldNode,
  target: number,
  form: Form,
): Promise<void> {
  const pages = shownGroups(node)
  const from = openPage(node)!
  for (const page of pages.slice(pages.indexOf(from), target)) {
    const { errors } = await form.validation.validate(fieldsIn(node, page))
    if (openPage(node)?.name !== from.name) return
    if (errors.length)
      return form.focus.moveTo(nodeAt(form.root, errors[0].path))
    const unanswered = form.validation.showUnanswered(node, page.fields)
    if (unanswered) return form.focus.moveTo(unanswered)
  }
  turnTo(node, pages[target], form)
  await form.focus.moveTo(fieldsIn(node, pages[target])[0] ?? node)
}

function stepControls(
  node: FieldNode,
  active: number,
  count: number,
  form: Form,
): Partial<PagesFrame> {
  const go = (name: 'back' | 'next', target: number): Action | undefined => {
    const text = node.env.t(name)
    return target >= 0 && target < count
      ? {
          name,
          text,
          label: text,
          disabled: false,
          run: () => void stepTo(node, target, form),
        }
      : undefined
  }
  const next = go('next', active + 1)
  return {
    back: go('back', active - 1),
    next,
    select: (index) => void stepTo(node, index, form),
    onKeydown(event) {
      const isSubmit =
        event.key === 'Enter' && !event.isComposing && !event.defaultPrevented
      if (
        !next ||
        !isSubmit ||
        !(event.target as Element).matches(
          'input:not([type=file],[type=color])',
        )
      )
        return
      event.preventDefault()
      next.run()
    },
  }
}

/** Draws an object's groups as tabs or steps. */
export function drawPages(
  node: FieldNode,
  context: FieldContext,
): VNode | undefined {
  const { theme, look, form } = context
  const pages = shownGroups(node)
  const page = openPage(node)
  if (!page) return
  const active = pages.indexOf(page)
  const isSteps = node.descriptor.ui.layout === 'steps'
  const failing = form.validation.board.errors.value.flatMap(
    ({ node: field }) => {
      const child = field.chain.find(({ parent }) => parent === node)
      return child ? (groupOf(child) ?? []) : []
    },
  )
  const frame: PagesFrame = {
    id: `${idOf(node)}-pages`,
    label: labelOf(node),
    pages: pages.map((one) => ({
      name: one.name,
      title: one.title ?? one.name,
      errorCount: failing.filter((group) => group === one).length,
    })),
    active,
    select: (index) => turnTo(node, pages[index], form),
    look: look.value,
    t: node.env.t,
    ...(isSteps && stepControls(node, active, pages.length, form)),
  }
  return h(
    theme.value[isSteps ? 'Steps' : 'Tabs'] as Component,
    { frame, key: 'pages' },
    { default: () => drawGroup(node, context, page, true) },
  )
}
