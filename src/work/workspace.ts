import { shallowReactive, watch } from 'vue'
import type { Demo } from '../demos/demo'
import { toJsonText } from '../json/objects'
import { isEqual } from '../text/compare'
import { createDocument } from './document'
import {
  DOCUMENT_NAMES,
  type DocumentName,
  type SavedDocument,
  type SavedWork,
} from './saved-work'
import { isLargeSchema } from './schema-size'

/** Where work starts from: a demo, or a link that may name one. */
export interface Source {
  demo: Demo
  link?: SavedWork
}

const perDocument = <T>(make: (name: DocumentName) => T) =>
  Object.fromEntries(
    DOCUMENT_NAMES.map((name) => [name, make(name)]),
  ) as Record<DocumentName, T>

function originalsOf({ demo, link }: Source) {
  const { schema, uiSchema = {}, value } = demo
  const start = { schema, uiSchema, value }
  const ofDemo = (name: DocumentName): SavedDocument =>
    name === 'value' && demo.yaml !== undefined
      ? { text: demo.yaml, format: 'yaml' }
      : { text: toJsonText(start[name]) }
  return perDocument((name) => link?.[name] ?? ofDemo(name))
}

export const needsYaml = (source: Source, draft: SavedWork = {}) =>
  [originalsOf(source), draft].some((work) =>
    DOCUMENT_NAMES.some((name) =>
      [work[name]?.format, work[name]?.lastGoodFormat].includes('yaml'),
    ),
  )

/** The three documents on screen: the source's, with a draft's changes over them. */
export function createWorkspace(source: Source, draft: SavedWork = {}) {
  const { demo, link } = source
  const original = originalsOf(source)
  const originalMode = (link ?? demo).mode ?? 'form'
  const documents = perDocument((name) =>
    createDocument(name, draft[name] ?? original[name]),
  )

  const workspace = shallowReactive({
    demo,
    documents,
    isLink: link !== undefined,
    /** A link has its own locale and theme, which leave the visitor's settings alone. */
    locale: link && (draft.locale ?? link.locale),
    theme: link && (draft.theme ?? link.theme),
    mode: draft.mode ?? originalMode,
    /** A new key draws the form afresh, without errors or typed text. */
    formKey: Symbol(),

    reset() {
      for (const name of DOCUMENT_NAMES) documents[name].restore(original[name])
      workspace.mode = originalMode
      workspace.formKey = Symbol()
    },

    toLink: ({
      locale,
      theme,
    }: Pick<SavedWork, 'locale' | 'theme'>): SavedWork => ({
      demo: demo.id,
      locale,
      theme,
      mode: workspace.mode,
      ...perDocument((name) => documents[name].save()),
    }),

    /** Only what differs from the source, so that an untouched demo stays up to date. */
    toDraft(): SavedWork {
      const changes: SavedWork = {}
      if (workspace.locale !== link?.locale) changes.locale = workspace.locale
      if (workspace.theme !== link?.theme) changes.theme = workspace.theme
      if (workspace.mode !== originalMode) changes.mode = workspace.mode
      for (const name of DOCUMENT_NAMES) {
        const saved = documents[name].save()
        if (!isEqual(saved, original[name])) changes[name] = saved
      }
      return changes
    },
  })

  // At once, since form mode would write a pasted schema's defaults into the value.
  watch(
    () => isLargeSchema(documents.schema.data),
    (isLarge) => {
      if (isLarge) workspace.mode = 'config'
    },
    { flush: 'sync' },
  )
  return workspace
}

export type Workspace = ReturnType<typeof createWorkspace>
