import { editor } from 'monaco-editor/editor.js'
import EditorWorker from 'monaco-editor/editor/editor.worker.js?worker'
import 'monaco-editor/features/register.all.js'
import 'monaco-editor/languages/definitions/yaml/register.js'
import JsonWorker from 'monaco-editor/languages/features/json/json.worker.js?worker'
import { jsonDefaults } from 'monaco-editor/languages/features/json/register.js'

self.MonacoEnvironment = {
  getWorker: (_id, label) =>
    label === 'json' ? new JsonWorker() : new EditorWorker(),
}

// Monaco only marks syntax: it must not fetch what a `$schema` names.
jsonDefaults.setDiagnosticsOptions({
  validate: true,
  allowComments: true,
  comments: 'ignore',
  trailingCommas: 'ignore',
  enableSchemaRequest: false,
  schemaRequest: 'ignore',
  schemaValidation: 'ignore',
})

const brackets = (color: string, unmatched: string) => ({
  'editorBracketHighlight.foreground1': color,
  'editorBracketHighlight.foreground2': color,
  'editorBracketHighlight.foreground3': color,
  'editorBracketHighlight.unexpectedBracket.foreground': unmatched,
})

// Several of the stock themes' colours fall short of WCAG contrast.
editor.defineTheme('light', {
  base: 'vs',
  inherit: true,
  rules: [
    { token: 'string.key.json', foreground: '3730a3' },
    { token: 'string.value.json', foreground: '0b6651' },
    { token: 'type.yaml', foreground: '3730a3' },
    { token: 'string.yaml', foreground: '0b6651' },
    { token: 'number', foreground: '9a3d06' },
  ],
  colors: {
    'editorLineNumber.foreground': '#667085',
    ...brackets('#566074', '#b42318'),
  },
})
editor.defineTheme('dark', {
  base: 'vs-dark',
  inherit: true,
  rules: [{ token: 'comment', foreground: '8fb982' }],
  colors: {
    'editor.background': '#171b24',
    'editorLineNumber.foreground': '#929bad',
    ...brackets('#a3acbd', '#ff9f96'),
  },
})

export const setScheme = editor.setTheme

export const setLanguage = editor.setModelLanguage

export const createEditor = (
  host: HTMLElement,
  value: string,
  language: string,
  label: string,
) =>
  editor.create(host, {
    value,
    language,
    ariaLabel: label,
    automaticLayout: true,
    // Tab leaves the editor, which would otherwise trap the keyboard.
    tabFocusMode: true,
    tabSize: 2,
    fontSize: 12.5,
    lineNumbersMinChars: 3,
    renderFinalNewline: 'on',
    renderLineHighlight: 'none',
    occurrencesHighlight: 'off',
    quickSuggestions: false,
    links: false,
    colorDecorators: false,
    scrollBeyondLastLine: false,
    fixedOverflowWidgets: true,
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    padding: { top: 6, bottom: 6 },
    minimap: { enabled: false },
    stickyScroll: { enabled: false },
    dropIntoEditor: { enabled: false },
    scrollbar: {
      alwaysConsumeMouseWheel: false,
      useShadows: false,
      verticalScrollbarSize: 8,
      horizontalScrollbarSize: 8,
    },
  })

export type Editor = ReturnType<typeof createEditor>
