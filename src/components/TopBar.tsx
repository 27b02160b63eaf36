import { defineComponent, type PropType } from 'vue'
import logo from '../logo.svg'
import { LOCALES } from '../locales'
import type { Settings } from '../settings'
import { THEMES } from '../themes'
import { Choice } from './Choice'

export default defineComponent({
  name: 'TopBar',
  props: {
    settings: { type: Object as PropType<Settings>, required: true },
    locale: { type: String, required: true },
  },
  emits: ['update:locale'],
  setup:
    (props, { emit }) =>
    () => (
      <header class="pg-top">
        <p class="pg-brand">
          <img src={logo} alt="" width="24" height="24" />
          <strong>vue3-json-schema-form</strong>
          <span>Playground</span>
        </p>
        <div class="pg-settings">
          <Choice
            label="Locale"
            value={props.locale}
            onChoose={(locale) => emit('update:locale', locale)}
          >
            {Object.entries(LOCALES).map(([code, name]) => (
              <option value={code} lang={code}>
                {name}
              </option>
            ))}
          </Choice>
          <Choice
            label="Theme"
            value={props.settings.theme}
            onChoose={(theme) => (props.settings.theme = theme)}
          >
            {Object.entries(THEMES).map(([name, { label }]) => (
              <option value={name}>{label}</option>
            ))}
          </Choice>
          <Choice
            label="Scheme"
            value={props.settings.scheme}
            onChoose={(scheme) => (props.settings.scheme = scheme)}
          >
            <option value="light">Light</option>
            <option value="dark">Dark</option>
          </Choice>
        </div>
      </header>
    ),
})
