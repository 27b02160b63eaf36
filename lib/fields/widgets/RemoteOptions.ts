import {
  defineComponent,
  onMounted,
  onUnmounted,
  ReactiveEffect,
  shallowRef,
  toRaw,
  watch,
  type PropType,
} from 'vue'
import {
  includesValue,
  sameLiteral,
  toArray,
  type JsonObject,
} from '../../core/json'
import type { UiOption } from '../../state/uiSchema/types'
import type { FieldNode } from '../../state/tree/FieldNode'
import { DataReads } from '../../state/value/DataReads'
import type { Option, WidgetProps } from '../../themes/contract'
import { isOffered, toOptions } from './options'

export type Remote = Pick<WidgetProps, 'options' | 'optionsState' | 'onSearch'>

type Load = (
  data: JsonObject,
  search: string,
) => readonly UiOption[] | Promise<readonly UiOption[]>

/** Asks an `options` function, again whenever what it read has changed, and drops stale replies. */
export const RemoteOptions = /* @__PURE__ */ defineComponent({
  props: {
    node: { type: Object as PropType<FieldNode>, required: true },
    load: { type: Function as PropType<Load>, required: true },
  },
  setup(props, { slots }) {
    const { store } = props.node.form
    const options = shallowRef<Option[]>([])
    const state = shallowRef<Remote['optionsState']>('loading')
    const outsideChanges = shallowRef(0)
    let reads = new DataReads()
    let search = ''
    let isSlow = true

    /** A search must not take the label away from what is chosen. */
    function withChosen(found: Option[]): Option[] {
      const chosen = toArray(props.node.value)
      const kept = options.value.filter(
        ({ value }) => includesValue(chosen, value) && !isOffered(found, value),
      )
      return search ? [...found, ...kept] : found
    }

    // An effect, so that reactive state which the function closes over counts too.
    const effect = new ReactiveEffect(async () => {
      const own = (reads = new DataReads())
      try {
        const answer = toRaw(props).load(
          own.record(() => (store.drawable ?? {}) as JsonObject),
          search,
        )
        isSlow = !Array.isArray(answer)
        const reply = await answer
        if (own !== reads) return
        options.value = withChosen(toOptions(reply))
        state.value = 'ready'
      } catch {
        if (own !== reads) return
        options.value = []
        state.value = 'failed'
      }
    })
    // A function that sets the app's own state while it loads must not restart itself.
    effect.scheduler = () => state.value === 'loading' || outsideChanges.value++

    function ask(text = search): void {
      // Choices for the earlier data must not be picked while the new ones load.
      if (reads.changed) options.value = []
      search = text
      state.value = 'loading'
      void effect.run()
    }

    onMounted(() => ask())
    onUnmounted(() => (reads = new DataReads()))
    watch(outsideChanges, () => ask())
    watch(
      () => props.load,
      (load, before) => (isSlow && sameLiteral(load, before)) || ask(),
    )
    watch(
      () => (store.changes.track(), store.revision),
      () => reads.changed && ask(),
    )
    return () =>
      slots.default!({
        options: options.value,
        optionsState: state.value,
        onSearch: ask,
      })
  },
})
