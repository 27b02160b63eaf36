import { defineComponent, type PropType } from 'vue'
import logo from '../logo.svg'
import { LOCALES } from '../locales'
import { THEMES, type Look } from '../themes'
import { Choice } from './Choice'

export default defineComponent({
  name: 'TopBar',
  props: {
    look: { type: Object as PropType<Look>, required: true },
  },
  setup: (props) => () => (
    <header class="pg-top">
      <p class="pg-brand">
        <img src={logo} alt="" width="24" height="24" />
        <strong>vue3-json-schema-form</strong>
        <span>Playground</span>
      </p>
      <div class="pg-settings">
        <Choice
          label="Locale"
          value={props.look.locale}
          onChoose={(locale) => (props.look.locale = locale)}
        >
          {Object.entries(LOCALES).map(([code, name]) => (
            <option value={code} lang={code}>
              {name}
            </option>
          ))}
        </Choice>
        <Choice
          label="Theme"
          value={props.look.theme}
          onChoose={(theme) => (props.look.theme = theme)}
        >
          {Object.entries(THEMES).map(([name, { label }]) => (
            <option value={name}>{label}</option>
          ))}
        </Choice>
        <Choice
          label="Scheme"
          value={props.look.scheme}
          onChoose={(scheme) => (props.look.scheme = scheme)}
        >
          <option value="light">Light</option>
          <option value="dark">Dark</option>
        </Choice>
      </div>
    </header>
  ),
})
