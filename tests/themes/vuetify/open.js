import { vuetifyTheme } from 'vue3-json-schema-form/vuetify'
import { openForm } from '../../support/openForm'
import { installVuetify } from './plugin'

/** Opens a form whose one field is `/it`, in an app that has these options for Vuetify. */
export const openField = ({ schema, ui = {}, value, vuetify, ...props }) =>
  openForm({
    theme: vuetifyTheme,
    schema: { type: 'object', properties: { it: { title: 'It', ...schema } } },
    uiSchema: { properties: { it: ui } },
    value: value === undefined ? {} : { it: value },
    prepare: (app) => installVuetify(app, vuetify),
    ...props,
  })
