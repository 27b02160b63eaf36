import { h, type VNodeChild } from 'vue'
import type { PartialTheme, Theme } from './contract'
import { defaultTheme } from './default'
import { partsOn } from './default/parts'
import { baseFormStyler, PlainForm } from './default/parts/Form'
import { nativeKit, type BaseKit } from './default/primitives'
import { widgetsOn } from './default/widgets'
import { fileInput } from './kit/files/fileInput'
import { nameWithin } from './kit/input/widgetState'
import type { FilePickerSpec, Primitives } from './kit/primitives'
import { selectChooser, selectWidget } from './kit/widgets/select'

export interface ThemeOptions extends Omit<PartialTheme, 'css' | 'styleForm'> {
  /** The form's root gets the class `vsf-${name}`. */
  name: string
  /** What is left out is drawn with the browser's own controls. */
  primitives: Partial<Primitives>
  /** Follows the default theme's CSS. Start each selector with the root's class. */
  css?: string
}

/** The UI kit's button in front of a hidden file input. */
const buttonPicker =
  (button: Primitives['button']) =>
  (picker: FilePickerSpec): VNodeChild => {
    const { field, size, disabled } = picker
    const text = field.t('chooseFile')
    const input = fileInput(picker, { hidden: true, tabindex: -1 })
    const attrs = {
      id: picker.triggerId,
      disabled,
      'aria-label': nameWithin(field, text),
      'aria-describedby': field.aria['aria-describedby'],
      onClick: () => (input.el as HTMLInputElement).click(),
    }
    return [
      picker.list,
      h('div', [
        button({ variant: 'secondary', icon: 'add', text, size, attrs }),
        input,
      ]),
    ]
  }

/** A complete theme from a UI kit's primitives, and any parts and widgets of its own. */
/* @__NO_SIDE_EFFECTS__ */
export function createTheme({
  name,
  primitives: { select, ...primitives },
  css: ownCss = '',
  Form = PlainForm,
  widgets,
  ...parts
}: ThemeOptions): Theme {
  if (!/^[\w-]+$/.test(name ?? ''))
    throw new TypeError(
      'createTheme needs a `name` that can be part of a class name, such as "naive".',
    )
  const kit: BaseKit = {
    ...nativeKit,
    ...(primitives.button && { filePicker: buttonPicker(primitives.button) }),
    ...(select && { chooser: selectChooser(nativeKit.prefix, select) }),
    ...primitives,
  }
  const css = defaultTheme.css() + ownCss.trimEnd()
  const styleForm = baseFormStyler(css, name)
  return {
    ...partsOn(kit),
    ...parts,
    widgets: {
      ...defaultTheme.widgets,
      ...widgetsOn(kit),
      ...(select && { select: selectWidget(kit, select) }),
      ...widgets,
    },
    Form: styleForm(Form),
    styleForm,
    css: () => css,
  }
}
