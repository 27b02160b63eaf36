import { ElButton, ElProgress, ElUpload } from 'element-plus'
import { h, type Component, type VNodeChild } from 'vue'
import { statefulWidget } from '../../shared/define'
import { previewUrl } from '../../shared/files'
import { focusSoon, onLeave } from '../../shared/focus'
import { useUploads, type Transfer } from '../../shared/useUploads'
import { isEditable, nameWithin } from '../../shared/widgetState'
import { icon, iconButton } from '../buttons'
import { elementSize } from '../config'
import { errorList } from '../parts/notes'
import { shell } from './shell'

/** ElUpload only picks the files. Checking, storing and listing them is as in every theme. */
/* @__NO_SIDE_EFFECTS__ */
export function fileWidget(holdsImages: boolean): Component {
  return statefulWidget((props, attrs) => {
    const uploads = useUploads(
      props,
      attrs,
      holdsImages ? 'image/*' : undefined,
    )
    const triggerId = () => `${props.id}-trigger`
    const picked: File[] = []

    /** Element hands over one pick's files singly. `false` keeps it from sending them anywhere. */
    function collect(file: File): false {
      if (isEditable(props) && picked.push(file) === 1)
        void Promise.resolve().then(() => uploads.add(picked.splice(0)))
      return false
    }

    const row = (
      name: string,
      before: VNodeChild,
      after: VNodeChild,
      remove: () => void,
    ) => (
      <div class="vsf-el-file vsf-el-joined">
        {before}
        <span class="vsf-el-main vsf-el-clamped">{name}</span>
        {after}
        {isEditable(props) &&
          iconButton('remove', `${props.t('remove')}: ${name}`, {
            onClick() {
              remove()
              focusSoon(triggerId())
            },
          })}
      </div>
    )

    function storedRow(value: unknown, index: number) {
      const url = previewUrl(value, attrs, holdsImages)
      const image = url && <img class="vsf-el-thumbnail" src={url} alt="" />
      return row(uploads.nameOf(value), image, null, () =>
        uploads.remove(index),
      )
    }

    const transferRow = ({ name, progress, cancel }: Transfer) =>
      row(
        name,
        null,
        <ElProgress
          class="vsf-el-main"
          aria-label={`${props.t('uploading')} ${name}`}
          percentage={Math.round(
            Math.min(Math.max(progress ?? 0.5, 0), 1) * 100,
          )}
          indeterminate={progress === undefined}
          showText={false}
        />,
        cancel,
      )

    return () => {
      const { maxSize, upload, preview, ...uploadAttrs } = attrs
      const { id, aria, t } = props
      const disabled = !isEditable(props) || !uploads.hasRoom()
      const marks = {
        // The input is not displayed, so focus must pass it by.
        input: { id, tabindex: -1 },
        '[role=button]': {
          id: triggerId(),
          'aria-label': nameWithin(props, t('chooseFile')),
          'aria-describedby': aria['aria-describedby'],
          'aria-invalid': aria['aria-invalid'],
        },
      }
      const own = {
        name: props.path,
        accept: uploads.accept(),
        multiple: props.multiple,
        disabled,
        autoUpload: true,
        showFileList: false,
        beforeUpload: collect,
      }
      return shell(props, marks, { onFocusout: onLeave(props.onBlur) }, [
        h(ElUpload as Component, { ...uploadAttrs, ...own }, () => (
          <ElButton
            tag="span"
            size={elementSize(props.size)}
            disabled={disabled}
          >
            {() => [icon('add'), <span>{t('chooseFile')}</span>]}
          </ElButton>
        )),
        uploads.stored().map(storedRow),
        [...uploads.transfers].map(transferRow),
        uploads.failures.value.length > 0 &&
          errorList(`${id}-failures`, uploads.failures.value),
      ])
    }
  })
}
