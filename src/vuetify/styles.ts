import 'vuetify/styles/layers'
import globalCss from 'vuetify/styles?inline'

export const CARD_CLASS = 'pg-vuetify'

// Vuetify's reset and utilities would restyle the whole page, so they reach only the form and its popups.
// The scope's root stands in for `html`, which those rules no longer match.
document.head.appendChild(document.createElement('style')).textContent = `
@scope (.${CARD_CLASS}, .v-overlay-container) {
  :scope {
    --v-theme-overlay-multiplier: 1;
    --v-scrollbar-offset: 0px;
    --v-font-body: system-ui, sans-serif;
    --v-font-heading: var(--v-font-body);
    box-sizing: border-box;
    font-size: 1rem;
  }
  ${globalCss}
}`
