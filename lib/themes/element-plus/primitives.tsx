import {
  ElButton,
  ElCheckbox,
  ElIcon,
  ElInput,
  ElProgress,
  ElStep,
  ElSteps,
  ElSwitch,
  ElTag,
  ElUpload,
} from 'element-plus'
import { h, mergeProps, type Component } from 'vue'
import type { WidgetProps } from '../contract'
import { icon, type IconName } from '../kit/icon'
import { nameWithin } from '../kit/input/widgetState'
import type { Kit } from '../kit/primitives'
import { selectChooser } from '../kit/widgets/select'
import { elementSize } from './config'
import { ariaMarks, control, model } from './widgets/control'
import { select } from './widgets/select'
import { shell } from './widgets/shell'

const elementIcon = (name: IconName) => (
  <ElIcon>{() => icon(name, 'vsf-el-icon')}</ElIcon>
)

const BUTTONS = {
  primary: { type: 'primary' },
  secondary: {},
  icon: { text: true, class: 'vsf-el-tool' },
  link: { link: true, class: 'vsf-el-link' },
}

const button: Kit['button'] = ({ variant, text, icon: name, size, attrs }) =>
  h(
    ElButton as Component,
    { ...BUTTONS[variant], size: elementSize(size), ...attrs },
    () => (name ? [elementIcon(name), text && <span>{text}</span>] : text),
  )

const input: Kit['input'] = (spec) => {
  const { text, disabled, readonly, suffix, attrs } = spec
  const type = (typed: string) => disabled || readonly || spec.onText(typed)
  const defaults = {
    type: spec.type,
    class: suffix ? 'vsf-el-password' : spec.class,
    size: elementSize(spec.size),
    placeholder: spec.placeholder,
    disabled,
    // Element turns autofill off unless told otherwise.
    autocomplete: 'on',
    onBlur: spec.onBlur,
    ...attrs,
    // Element overwrites the input's `role` with this.
    containerRole: attrs.role,
  }
  const binding = {
    id: attrs.id,
    readonly,
    modelValue: text,
    'onUpdate:modelValue': type,
    // Autofill may fire nothing but `change`.
    onChange: (typed: string, event?: Event) =>
      event && typed !== text && type(typed),
  }
  return h(
    ElInput as Component,
    mergeProps(defaults, spec.additionProps ?? {}, binding),
    suffix && { suffix: () => suffix },
  )
}

const checkbox: Kit['checkbox'] = (spec) => {
  const { field, checked, mixed } = spec
  const isSwitch = spec.type === 'switch'
  // ElSwitch has no third state: `null` is announced as a mixed checkbox.
  const switchMarks = {
    '.indeterminate': mixed,
    role: mixed ? undefined : 'switch',
    'aria-checked': mixed ? undefined : checked,
  }
  const marks = {
    input: { ...ariaMarks(field), ...(isSwitch && switchMarks) },
    // Element says "mixed" on an element without a role. The input says so itself.
    '[aria-checked=mixed]': { 'aria-checked': undefined },
  }
  const binding = {
    id: field.id,
    // ElSwitch overwrites any value but its own two on mount.
    ...(isSwitch
      ? { activeValue: true, inactiveValue: false }
      : { indeterminate: mixed }),
    ...model(field, checked, spec.onChange),
  }
  return shell(
    field,
    marks,
    { class: field.nullable && 'vsf-el-nullable', onFocusout: field.onBlur },
    [
      control(isSwitch ? ElSwitch : ElCheckbox, field, spec.additionProps!, {
        defaults: { name: field.path },
        binding,
      }),
    ],
  )
}

/** The files of a pick that is still being handed over. */
const picks = new WeakMap<WidgetProps, File[]>()

const filePicker: Kit['filePicker'] = (picker) => {
  const { field, accept, disabled } = picker
  const text = field.t('chooseFile')

  /** Element hands over one pick's files singly. `false` keeps it from sending them anywhere. */
  function collect(file: File): false {
    const files = picks.get(field) ?? []
    picks.set(field, files)
    if (files.push(file) === 1)
      void Promise.resolve().then(() => picker.onPick(files.splice(0)))
    return false
  }

  const marks = {
    // The input is not displayed, so focus must pass it by.
    input: { id: field.id, tabindex: -1 },
    '[role=button]': {
      id: picker.triggerId,
      'aria-label': nameWithin(field, text),
      'aria-describedby': field.aria['aria-describedby'],
      'aria-invalid': picker.invalid,
    },
  }
  const own = {
    name: field.path,
    multiple: field.multiple,
    accept,
    disabled,
    autoUpload: true,
    showFileList: false,
    beforeUpload: collect,
  }
  const trigger = () =>
    button({
      variant: 'secondary',
      icon: 'add',
      text,
      size: picker.size,
      attrs: { tag: 'span', disabled },
    })
  return shell(field, marks, {}, [
    h(ElUpload as Component, { ...picker.additionProps, ...own }, trigger),
    picker.list,
  ])
}

const stepper: Kit['stepper'] = ({ pages, active, select }, errorCount) => (
  <ElSteps active={active} alignCenter finishStatus="success">
    {() =>
      pages.map((page, index) => (
        <ElStep key={page.name} status={page.errorCount ? 'error' : ''}>
          {{
            title: () => (
              <button
                type="button"
                class="vsf-el-step"
                aria-current={index === active ? 'step' : undefined}
                onClick={() => select(index)}
              >
                {page.title}
                {errorCount(index)}
              </button>
            ),
          }}
        </ElStep>
      ))
    }
  </ElSteps>
)

export const elementKit: Kit = {
  prefix: 'vsf-el',
  button,
  input,
  checkbox,
  chooser: /* @__PURE__ */ selectChooser('vsf-el', select),
  filePicker,
  stepper,
  progress: ({ label, fraction }) => (
    <ElProgress
      class="vsf-el-main"
      aria-label={label}
      percentage={Math.round((fraction ?? 0.5) * 100)}
      indeterminate={fraction === undefined}
      showText={false}
    />
  ),
  tag: (text) => (
    <ElTag class="vsf-el-tag" type="info" size="small" disableTransitions>
      {() => text}
    </ElTag>
  ),
}
