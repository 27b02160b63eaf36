import { nextTick, type Component, type VNodeChild } from 'vue'
import { statefulWidget } from '../define'
import { previewUrl } from '../files/files'
import { useUploads, type Transfer } from '../files/useUploads'
import { byId, onLeave } from '../focus'
import { iconButton } from '../frame/buttons'
import { errorList } from '../frame/notes'
import { isEditable } from '../input/widgetState'
import type { Kit } from '../primitives'

const fileWidget = (kit: Kit, holdsImages: boolean): Component =>
  statefulWidget((props, attrs) => {
    const { prefix } = kit
    const uploads = useUploads(
      props,
      attrs,
      holdsImages ? 'image/*' : undefined,
    )
    const triggerId = () => `${props.id}-trigger`
    const focusPicker = () => (byId(triggerId()) ?? byId(props.id))?.focus()

    const row = (
      name: string,
      before: VNodeChild,
      after: VNodeChild,
      remove: () => void,
    ) => (
      <div class={`${prefix}-file ${prefix}-joined`}>
        {before}
        <span class={`${prefix}-main ${prefix}-clamped`}>{name}</span>
        {after}
        {isEditable(props)
          ? iconButton(kit, 'remove', `${props.t('remove')}: ${name}`, {
              onClick() {
                remove()
                void nextTick(focusPicker)
              },
            })
          : null}
      </div>
    )

    function storedRow(value: unknown, index: number) {
      const url = previewUrl(value, attrs, holdsImages)
      const image = url ? (
        <img class={`${prefix}-thumbnail`} src={url} alt="" />
      ) : null
      return row(uploads.nameOf(value), image, null, () =>
        uploads.remove(index),
      )
    }

    function transferRow({ name, progress, cancel }: Transfer) {
      const bar = kit.progress({
        label: `${props.t('uploading')} ${name}`,
        fraction: progress && Math.min(Math.max(progress, 0), 1),
      })
      return row(name, null, bar, cancel)
    }

    return () => {
      const { maxSize, upload, preview, ...additionProps } = attrs
      const { id, aria, multiple } = props
      const failures = uploads.failures.value
      return (
        <div class={`${prefix}-files`} onFocusout={onLeave(props.onBlur)}>
          {kit.filePicker({
            accept: uploads.accept(),
            onPick: (files) => isEditable(props) && uploads.add(files),
            triggerId: triggerId(),
            list: [
              ...uploads.stored().map(storedRow),
              ...[...uploads.transfers].map(transferRow),
            ],
            size: props.size,
            disabled: !isEditable(props) || !uploads.hasRoom(),
            invalid: aria['aria-invalid'],
            attrs: { id, name: props.path, multiple, ...aria },
            field: props,
            additionProps,
          })}
          {failures.length ? errorList(kit, `${id}-failures`, failures) : null}
        </div>
      )
    }
  })

/* @__NO_SIDE_EFFECTS__ */
export const fileWidgets = (kit: Kit) => ({
  file: fileWidget(kit, false),
  images: fileWidget(kit, true),
})
