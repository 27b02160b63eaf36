import { h, type Slots, type VNode, type VNodeChild } from 'vue'
import type { FieldFrame } from '../../contract'
import type { Kit } from '../primitives'
import { actionBar, actionButton } from './buttons'
import { caption } from './caption'
import { foldSummary, foldToggle } from './fold'
import { Gist } from './Gist'
import { keyInput } from './KeyInput'
import { errorList } from './notes'
import { describedBy, noteTexts, written } from './noteTexts'
import { addFieldOf, gripOf, iconsOf, type Button } from './tools'
import { choosersOf, wrapperAttrs } from './wrapper'

/** Text up to this length fits beside a control. */
const SHORT_TEXT = 40

/** A table cell has no line of its own, and a bare field may hold anything. */
export const isDense = ({ look, kind, place }: FieldFrame): boolean =>
  !!look.dense && kind !== 'bare' && place !== 'cell'

function gist(frame: FieldFrame, prefix: string): VNodeChild {
  const { id, label, t } = frame
  const texts = noteTexts(frame)
  const notes = () =>
    texts.map(({ id, text }) =>
      h('div', { id, class: `${prefix}-note` }, [written(frame, text), ' ']),
    )
  if (texts.length > 1 || texts[0]?.text.length > SHORT_TEXT)
    return h(Gist, { id: `${id}-notes`, label, t }, notes)
  return (
    texts.length > 0 && h('div', { class: 'vsf-gist', dir: 'auto' }, notes())
  )
}

function nameOf(kit: Kit, frame: FieldFrame, slots: Slots) {
  const { kind, place, entryKey } = frame
  // A row's control has a name of its own.
  if (place && kind === 'control' && !slots.label) return undefined
  const role = entryKey ? 'hidden' : kind === 'section' ? 'title' : 'label'
  const tag = kind === 'control' || kind === 'toggle' ? 'label' : 'div'
  return caption(kit, tag, `${kit.prefix}-${role}`, frame, slots)
}

/** The buttons that show only on hover come first, so that they leave no hole among the others. */
function iconsInLine(frame: FieldFrame): Button[] {
  const icons = iconsOf(frame)
  const isRare = ({ name }: Button) => /up|down|copy|raw/.test(name)
  return [
    ...icons.filter(isRare),
    // Beside the picker, a key that the schema does not name needs no more than an icon.
    ...(addFieldOf(frame) && frame.add ? [frame.add] : []),
    ...icons.filter((icon) => !isRare(icon)),
  ]
}

/** One line for a value, or for the heading of an object or list: name, control, buttons, and the start of its description. */
export function denseFrame(kit: Kit, frame: FieldFrame, slots: Slots): VNode {
  const { id, kind, entryKey, errors, status, look } = frame
  const { prefix } = kit
  const isSection = kind === 'section'
  const name = nameOf(kit, frame, slots)
  const content = slots.default?.()
  const addField = addFieldOf(frame)

  const line = h('div', { class: `vsf-setting vsf-for-${kind}` }, [
    gripOf(frame),
    (name || entryKey || frame.fold) &&
      h(
        'div',
        {
          class: 'vsf-name',
          style: entryKey && { '--vsf-key': `${entryKey.text.length}ch` },
        },
        [foldToggle(frame), name, keyInput(kit, frame)],
      ),
    h('div', { class: 'vsf-value' }, [
      isSection
        ? foldSummary(kit, frame)
        : h('div', { class: 'vsf-control' }, content),
      status && h('div', { class: `${prefix}-note`, role: 'status' }, status),
      actionButton(kit, addField ?? frame.add, look),
      choosersOf(kit, frame),
      actionBar(kit, iconsInLine(frame), look),
    ]),
    gist(frame, prefix),
  ])
  const className = isSection
    ? `${prefix}-section${frame.path ? '' : ` ${prefix}-root`}`
    : `${prefix}-field`
  return h(
    'div',
    {
      ...wrapperAttrs(
        kit,
        frame,
        `${className} vsf-compact${frame.empty ? ' vsf-vacant' : ''}`,
      ),
      ...(isSection && {
        id,
        tabindex: -1,
        'aria-describedby': describedBy(frame),
      }),
      ...(name &&
        (isSection || kind === 'controls') && {
          role: 'group',
          'aria-labelledby': `${id}-label`,
        }),
    },
    [
      line,
      errors.length > 0 && errorList(kit, `${id}-errors`, errors),
      isSection && h('div', { class: `${prefix}-body` }, content),
    ],
  )
}
