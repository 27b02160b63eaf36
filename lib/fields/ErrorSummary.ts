import { defineComponent, h, type Component } from 'vue'
import { useFieldContext } from '../context'
import type { FieldNode } from '../state/tree/FieldNode'
import { idOf, labelOf } from '../state/tree/paths'
import type { ErrorSummaryFrame } from '../themes/contract'

/** A list that is longer helps nobody, and each error also stands at its field. */
const MAX_LISTED = 100

/** `Pets 2 › Name`: a list is not named before a row that bears its name. */
function placeInWords({ chain }: FieldNode): string {
  const labels = chain.reverse().slice(1).map(labelOf)
  return labels
    .filter((label, index) => !labels[index + 1]?.startsWith(`${label} `))
    .join(' › ')
}

/** The errors on show, each as a link to its field. It shrinks as they are mended. */
export const ErrorSummary = defineComponent({
  name: 'ErrorSummary',
  setup() {
    const { form, theme, look } = useFieldContext()
    const { env, validation, focus } = form
    return () => {
      const errors = validation.board.errors.value
        .slice(0, MAX_LISTED)
        .map(({ node, error }) => ({
          label: placeInWords(node),
          message: error.message,
          href: `#${idOf(node)}`,
          go: () => void focus.moveTo(node),
        }))
      const frame: ErrorSummaryFrame = {
        id: `${env.settings.id}-summary`,
        title: env.t('errorSummary'),
        errors,
        look: look.value,
        t: env.t,
      }
      return errors.length
        ? h(theme.value.ErrorSummary as Component, { frame })
        : null
    }
  },
})
