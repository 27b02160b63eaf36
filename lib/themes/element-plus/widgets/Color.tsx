import { ElColorPicker } from 'element-plus'
import { plainWidget } from '../../kit/define'
import { onLeave } from '../../kit/focus'
import { isEditable, nameWithin } from '../../kit/input/widgetState'
import { textBox } from '../../kit/widgets/text'
import { elementKit } from '../primitives'
import { control, model } from './control'

/** The text box shows any value as it is; the picker beside it knows colours only. */
export const ColorWidget = plainWidget(
  (props, { showAlpha, colorFormat, predefine, ...attrs }) => (
    <div class="vsf-el-joined" onFocusout={onLeave(props.onBlur)}>
      {textBox(elementKit, props, attrs, { spellcheck: false, dir: 'ltr' })}
      {control(
        ElColorPicker,
        props,
        { showAlpha, colorFormat, predefine },
        {
          binding: {
            ariaLabel: nameWithin(props, props.t('pickColor')),
            disabled: !isEditable(props),
            persistent: false,
            ...model(props, props.text, (color) => props.onChange(color ?? '')),
          },
        },
      )}
    </div>
  ),
)
