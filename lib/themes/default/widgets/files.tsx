import type { Component, VNodeChild } from 'vue'
import { statefulWidget } from '../../shared/define'
import { previewUrl } from '../../shared/files'
import { focusSoon } from '../../shared/focus'
import { useUploads } from '../../shared/useUploads'
import { icon, iconButton } from '../icon'
import { errorList } from '../parts/notes'
import { isEditable } from '../../shared/widgetState'
import { cluster, control } from './control'

/* @__NO_SIDE_EFFECTS__ */
export function fileWidget(holdsImages: boolean): Component {
  return statefulWidget((props, attrs) => {
    const uploads = useUploads(
      props,
      attrs,
      holdsImages ? 'image/*' : undefined,
    )

    function onChange(event: Event): void {
      const input = event.target as HTMLInputElement
      if (isEditable(props)) uploads.add([...(input.files ?? [])])
      // Lets the same file be picked again.
      input.value = ''
    }

    const row = (
      name: string,
      before: VNodeChild,
      after: VNodeChild,
      remove: () => void,
    ) => (
      <div class="vsf-file vsf-joined">
        {before}
        <span class="vsf-main vsf-clamped">{name}</span>
        {after}
        {isEditable(props)
          ? iconButton('remove', `${props.t('remove')}: ${name}`, {
              onClick() {
                remove()
                focusSoon(props.id)
              },
            })
          : null}
      </div>
    )

    return () => {
      const { maxSize, upload, preview, ...inputAttrs } = attrs
      const { t, id } = props
      const disabled = !isEditable(props) || !uploads.hasRoom()
      const own = {
        type: 'file',
        accept: uploads.accept(),
        multiple: props.multiple,
        disabled,
        onChange,
      }
      return cluster(props, 'vsf-files', [
        uploads.stored().map((value, index) => {
          const url = previewUrl(value, attrs, holdsImages)
          const image = url ? (
            <img class="vsf-thumbnail" src={url} alt="" />
          ) : null
          return row(uploads.nameOf(value), image, null, () =>
            uploads.remove(index),
          )
        }),
        [...uploads.transfers].map(({ name, progress, cancel }) =>
          row(
            name,
            null,
            <progress
              aria-label={`${t('uploading')} ${name}`}
              {...(progress !== undefined && { value: progress })}
            />,
            cancel,
          ),
        ),
        <span
          class={['vsf-button vsf-covered', disabled && 'vsf-disabled']}
          aria-disabled={disabled || undefined}
        >
          {icon('add')}
          {t('chooseFile')}
          {control(
            'input',
            props,
            { 'aria-label': props.aria['aria-label'] ?? props.label, ...own },
            inputAttrs,
          )}
        </span>,
        uploads.failures.value.length
          ? errorList(`${id}-failures`, uploads.failures.value)
          : null,
      ])
    }
  })
}
