import { shallowReactive, watch } from 'vue'
import type { WidgetProps, Word } from '../../contract'
import { isEnter } from '../../kit/input/typing'
import { isEditable } from '../../kit/input/widgetState'
import { holdText } from './holdText'

interface Typed {
  input: HTMLInputElement
  text: string
  /** `undefined` if the text is unreadable. */
  value: string | undefined
}

export interface MomentInputs {
  /** The field's text for each input: one, or the two ends of a range. */
  values(): string[]
  read(text: string): string | undefined
  problem: Word
  /** Whether both inputs belong to one range picker, which shows only a whole range in order. */
  isJoint(): boolean
  setOpen(index: number, isOpen: boolean): void
}

const inputsOf = ({ currentTarget }: Event) => [
  ...(currentTarget as Element).querySelectorAll('input'),
]

/** Takes the reading of typed text away from Element's pickers. Unreadable text stays in its box, as an error. */
export function useTypedMoments(
  props: WidgetProps,
  { values, read, problem, isJoint, setOpen }: MomentInputs,
) {
  const typed = shallowReactive<(Typed | undefined)[]>([])
  let isUnsent = false
  let sent: string | undefined
  let lastBlur: Event | undefined

  const entered = () =>
    values().map((value, index) => (typed[index] ? typed[index].value : value))

  function hold(input: HTMLInputElement, index: number, value?: string): void {
    typed[index] = { input, text: input.value, value }
    holdText(input, () => typed[index]?.text)
  }

  function send(given: (string | undefined)[]): void {
    const texts = given.map((text) => text ?? '')
    if (isJoint() && texts.every(Boolean)) texts.sort()
    isUnsent = false
    sent = `${texts}`
    props.onChange(texts.length > 1 ? texts : texts[0])
    if (given.includes(undefined)) props.onProblem(problem)
  }

  function commit(event: Event): void {
    const given = entered()
    const isShowable =
      !given.includes(undefined) && (!isJoint() || !given[0] === !given[1])
    if (isShowable) typed.length = 0
    else if (isJoint())
      inputsOf(event).forEach((input, index) =>
        hold(input, index, given[index]),
      )
    else
      for (const [index, text] of given.entries())
        if (text !== undefined) typed[index] = undefined
    send(given)
  }

  // A value from outside replaces whatever was typed.
  watch(
    () => `${values()}`,
    (now) => {
      if (now === sent) return
      const dropped = typed.splice(0)
      isUnsent = false
      sent = undefined
      dropped.forEach((one, index) => {
        if (one && !values()[index]) one.input.value = ''
      })
    },
  )

  return {
    /** Whether an input shows typed text instead of the field's value. */
    isHolding: (index: number): boolean => !!typed[index],
    /** Takes what a picker gives for the inputs from `first` on, unless that is its own reading of typed text. */
    pick(texts: string[], first: number): void {
      if (lastBlur?.eventPhase) return
      const given = entered()
      texts.forEach((text, index) => {
        given[first + index] = text
        typed[first + index] = undefined
      })
      send(given)
    },
    /** For the element around the pickers, so that they run ahead of Element's. */
    listeners: {
      onInputCapture(event: Event): void {
        if (!isEditable(props)) return
        const input = event.target as HTMLInputElement
        const index = inputsOf(event).indexOf(input)
        hold(input, index, read(input.value))
        isUnsent = true
        // A picker shows its value again when it closes, so it has to be open.
        setOpen(index, true)
      },
      onChangeCapture(event: Event): void {
        event.stopPropagation()
        const [start, end] = entered()
        if (isUnsent && (!isJoint() || (start && end && start <= end)))
          commit(event)
      },
      onBlurCapture(event: FocusEvent): void {
        lastBlur = event
        const isToOtherEnd =
          isJoint() &&
          inputsOf(event).some((one) => one === event.relatedTarget)
        if (isUnsent && !isToOtherEnd) commit(event)
      },
      onKeydownCapture(event: KeyboardEvent): void {
        if (!isEnter(event) || !typed.some(Boolean)) return
        event.preventDefault()
        event.stopPropagation()
        commit(event)
        setOpen(
          inputsOf(event).indexOf(event.target as HTMLInputElement),
          false,
        )
      },
    },
  }
}
