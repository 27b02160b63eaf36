import { defineAsyncComponent } from 'vue'

// Few forms need these, so each loads when it is first drawn.

export const FieldPicker = /* @__PURE__ */ defineAsyncComponent(
  async () => (await import('./finder/FieldPicker')).FieldPicker,
)
export const FieldSearch = /* @__PURE__ */ defineAsyncComponent(
  async () => (await import('./finder/FieldSearch')).FieldSearch,
)
export const JsonEditor = /* @__PURE__ */ defineAsyncComponent(
  async () => (await import('./json/JsonEditor')).JsonEditor,
)
export const ErrorSummary = /* @__PURE__ */ defineAsyncComponent(
  async () => (await import('./ErrorSummary')).ErrorSummary,
)
