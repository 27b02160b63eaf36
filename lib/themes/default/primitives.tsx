import { h, type VNode } from 'vue'
import type { Chooser } from '../contract'
import type { Attrs } from '../kit/define'
import { fileInput } from '../kit/files/fileInput'
import { onLeave } from '../kit/focus'
import { icon } from '../kit/icon'
import { bindText } from '../kit/input/typing'
import { nameOf } from '../kit/input/widgetState'
import type { ButtonSpec, Kit, Primitives } from '../kit/primitives'
import { nativeControl } from './widgets/control'
import { tickAttrs } from './widgets/tick'

/** A kit that the default theme's frames and groups of choices can be drawn with. */
export type BaseKit = Kit &
  Pick<Primitives, 'choice'> &
  Partial<Pick<Primitives, 'formItem'>>

function button({ variant, text, icon: name, attrs }: ButtonSpec): VNode {
  const draw = (className: string, content?: string | (VNode | string)[]) =>
    h('button', { type: 'button', class: className, ...attrs }, content)
  if (variant === 'link') return draw('vsf-link', text)
  if (variant === 'primary') return draw('vsf-button vsf-primary', text)
  if (!name) return draw('vsf-button', text)
  if (text) return draw('vsf-button vsf-add', [icon(name), text])
  // Every row has four actions, so CSS draws their icons, at no cost in elements.
  return attrs['data-action']
    ? draw(`vsf-button vsf-quiet vsf-glyph vsf-${name}`)
    : draw('vsf-button vsf-quiet', [icon(name)])
}

const input: Primitives['input'] = (spec) => {
  const { type, suffix, onBlur } = spec
  const isArea = type === 'textarea'
  const own: Attrs = {
    class: spec.class ? `vsf-input ${spec.class}` : 'vsf-input',
    type: isArea ? undefined : type,
    placeholder: spec.placeholder,
    readonly: spec.readonly,
    onBlur: suffix ? undefined : onBlur,
    ...bindText(spec.text, spec.onText),
  }
  const box = nativeControl(isArea ? 'textarea' : 'input', spec, own)
  return suffix ? (
    <div class="vsf-joined" onFocusout={onBlur && onLeave(onBlur)}>
      {box}
      {suffix}
    </div>
  ) : (
    box
  )
}

const checkbox: Primitives['checkbox'] = (spec) => {
  const isSwitch = spec.type === 'switch'
  return nativeControl('input', spec, {
    type: 'checkbox',
    class: isSwitch ? 'vsf-check vsf-switch' : 'vsf-check',
    // The role has no third state, so `null` is announced as a mixed checkbox.
    role: isSwitch && !spec.mixed ? 'switch' : undefined,
    '.indeterminate': spec.mixed || undefined,
    ...tickAttrs(spec, spec.checked, spec.onChange),
  })
}

const choice: Primitives['choice'] = (spec) => {
  const { type, variant, checked, disabled } = spec
  return (
    <label
      class={[
        'vsf-choice',
        variant !== 'plain' && ['vsf-button', checked && 'vsf-chosen'],
        variant === 'button' && ['vsf-covered', checked && 'vsf-primary'],
        disabled && 'vsf-disabled',
      ]}
    >
      {nativeControl('input', spec, {
        type,
        class: 'vsf-check',
        ...tickAttrs(spec, checked, spec.onToggle),
      })}
      {spec.label}
    </label>
  )
}

function chooser(chooser: Chooser): VNode {
  const { id, selected } = chooser
  const choose = (event: Event) =>
    chooser.select(Number((event.target as HTMLSelectElement).value))
  return (
    <select
      key={id}
      id={id}
      class="vsf-input vsf-chooser"
      data-role="branch"
      aria-label={chooser.label}
      aria-describedby={chooser.description ? `${id}-description` : undefined}
      disabled={chooser.disabled}
      value={selected}
      onChange={choose}
    >
      {chooser.branches.map((branch, index) => (
        <option value={index} selected={index === selected}>
          {branch}
        </option>
      ))}
    </select>
  )
}

const filePicker: Primitives['filePicker'] = (picker) => [
  picker.list,
  <span
    class={['vsf-button vsf-covered', picker.disabled && 'vsf-disabled']}
    aria-disabled={picker.disabled || undefined}
  >
    {icon('add')}
    {picker.field.t('chooseFile')}
    {fileInput(picker, { 'aria-label': nameOf(picker.field) })}
  </span>,
]

const stepper: Primitives['stepper'] = (frame, errorCount) => (
  <ol class="vsf-tabs" aria-label={frame.label || undefined}>
    {frame.pages.map((page, index) => (
      <li key={page.name}>
        <button
          type="button"
          class={['vsf-tab', index === frame.active && 'vsf-chosen']}
          aria-current={index === frame.active ? 'step' : undefined}
          onClick={() => frame.select(index)}
        >
          <span class="vsf-badge" aria-hidden="true">
            {index + 1}
          </span>
          {page.title}
          {errorCount(index)}
        </button>
      </li>
    ))}
  </ol>
)

/** The browser's own controls. */
export const nativeKit: BaseKit = {
  prefix: 'vsf',
  button,
  input,
  checkbox,
  choice,
  chooser,
  filePicker,
  stepper,
  progress: ({ label, fraction }) => (
    <progress
      aria-label={label}
      {...(fraction !== undefined && { value: fraction })}
    />
  ),
  tag: (text) => <span class="vsf-tag">{text}</span>,
}
