import { computed, defineComponent, ref, shallowRef, type PropType } from 'vue'
import SchemaForm, {
  type FormContext,
  type JsonSchema,
  type UiSchema,
} from 'vue3-json-schema-form'
import { merge } from '../json/objects'
import type { LoadedTheme } from '../themes'
import type { Workspace } from '../work/workspace'
import { DemoCode } from './DemoCode'
import { HistoryButtons } from './HistoryButtons'
import { OutcomeView } from './OutcomeView'
import { UnwrittenEdit } from './UnwrittenEdit'
import { useOutcome } from './use-outcome'

/** The live form and its result. */
export default defineComponent({
  name: 'Preview',
  props: {
    workspace: { type: Object as PropType<Workspace>, required: true },
    theme: { type: Object as PropType<LoadedTheme>, required: true },
    locale: { type: String, required: true },
  },
  setup(props) {
    // The app's key gives each workspace a preview of its own.
    const { demo, documents } = props.workspace
    const pane = ref<HTMLElement>()
    const form = shallowRef<FormContext>()
    const uiSchema = computed(() =>
      merge(documents.uiSchema.data, demo.code?.uiSchema ?? {}),
    )
    const { outcome, serverErrors, validate, submit } = useOutcome(
      form,
      demo.code,
      () => [
        documents.schema.data,
        uiSchema.value,
        documents.value.text,
        documents.value.refusal,
        props.locale,
      ],
    )

    /** Defaults that the form fills in by itself must not replace half-typed text. */
    function takeValue(value: unknown) {
      const isByUser = pane.value?.contains(document.activeElement)
      const keepText = !isByUser && documents.value.problem !== undefined
      documents.value.setData(value, { keepText })
    }

    const submitButton = ({ isLastStep }: { isLastStep: boolean }) =>
      isLastStep && (
        <button type="submit" class={props.theme.submitClass}>
          {demo.submitLabel ?? 'Submit'}
        </button>
      )

    return () => (
      <div class="pg-preview" ref={pane}>
        <div class="pg-preview-scroll">
          <div class={['pg-card', props.theme.cardClass]}>
            <SchemaForm
              schema={(documents.schema.data ?? {}) as JsonSchema}
              uiSchema={uiSchema.value as UiSchema}
              value={documents.value.data}
              onChange={takeValue}
              mode={props.workspace.mode}
              locale={props.locale}
              theme={props.theme.theme}
              contextRef={form}
              extraErrors={serverErrors.value}
              onSubmit={submit}
              onInvalid={validate}
            >
              {{ default: submitButton }}
            </SchemaForm>
          </div>
          {demo.code && <DemoCode id={demo.id} />}
        </div>
        <UnwrittenEdit document={documents.value} />
        <OutcomeView
          outcome={outcome.value}
          locale={props.locale}
          onReveal={(path) => form.value?.focus(path)}
        >
          <button type="button" class="pg-button" onClick={validate}>
            Validate
          </button>
          <HistoryButtons form={form.value} />
        </OutcomeView>
      </div>
    )
  },
})
