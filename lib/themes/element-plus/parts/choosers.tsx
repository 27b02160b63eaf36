import { ElOption, ElSelect } from 'element-plus'
import type { FieldFrame } from '../../contract'
import { elementSize } from '../config'
import { marking } from '../marks'

export const choosers = (frame: FieldFrame) =>
  frame.choosers.map(
    ({ id, label, description, disabled, branches, selected, select }) => (
      <div
        key={id}
        class="vsf-el-chooser"
        {...marking({
          input: { 'aria-describedby': description && `${id}-description` },
        })}
      >
        <ElSelect
          id={id}
          data-role="branch"
          ariaLabel={label}
          size={elementSize(frame.look.size)}
          disabled={disabled}
          modelValue={selected}
          onUpdate:modelValue={select}
        >
          {() =>
            branches.map((branch, index) => (
              <ElOption key={index} value={index} label={branch} />
            ))
          }
        </ElSelect>
      </div>
    ),
  )
