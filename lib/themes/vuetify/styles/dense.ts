import type { Rules } from '../../kit/sheets/toCss'

/** Config mode goes one step below Vuetify's `compact`. */
export const dense: Rules = {
  '&.vsf-dense': {
    '--vsf-height': '32px',
    '--vsf-tool': '28px',
    '--vsf-font-size': '.875rem',
    '--vsf-details': '8px',
    '--vsf-indent': '0px',
  },
  '&.vsf-dense :is(.v-input,.v-field,.v-label)': { fontSize: 'inherit' },
  '&.vsf-dense .v-input--density-compact': {
    '--v-input-control-height': '32px',
    '--v-input-padding-top': '4px',
  },
  '&.vsf-dense .v-field': {
    '--v-input-control-height': '32px',
    '--v-field-padding-start': '10px',
    '--v-field-padding-end': '6px',
  },
  '&.vsf-dense :is(.v-field--no-label,.v-field--single-line)': {
    '--v-field-padding-bottom': '4px',
  },
  '&.vsf-dense .v-field__input': { minHeight: '32px' },
  '&.vsf-dense .v-field .vsf-tool': { marginInlineEnd: 0 },
  '&.vsf-dense .vsf-tool .vsf-icon': { width: '16px', height: '16px' },
  '&.vsf-dense .vsf-action': {
    height: '28px',
    paddingInline: '10px',
    fontSize: '.8125rem',
  },
  '&.vsf-dense .vsf-choices': {
    flexDirection: 'row',
    alignItems: 'center',
    justifyContent: 'start',
  },
  '&.vsf-dense .vsf-choices-plain': { columnGap: '12px' },
  '&.vsf-dense .vsf-segment': { height: '32px' },
  '&.vsf-dense :is(.vsf-th,.vsf-td)': { paddingBlock: '4px' },
  '.vsf-name>.vsf-title': { padding: 0, fontSize: '1em' },
  '.vsf-value>:is(.vsf-action,.vsf-actions)': { marginBlock: '2px' },
  '.vsf-value>.vsf-chooser': {
    flex: '0 1 11em',
    paddingInline: 0,
    color: 'inherit',
  },
  // Nearly every heading has one, so only those that start a list stand out.
  ':not(.vsf-vacant,.vsf-root)>*>.vsf-value>.vsf-action>.v-btn__underlay': {
    display: 'none',
  },
  '.vsf-for-toggle .vsf-control>.v-input': { flex: 'none' },
}
