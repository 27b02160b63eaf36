import {
  nextTick,
  onBeforeUnmount,
  shallowReactive,
  shallowRef,
  watch,
} from 'vue'
import { deepEqual, isAbsent, own, toText } from '../../../core/json'
import type { WidgetProps } from '../../contract'
import { isAccepted } from './accept'
import type { Attrs } from '../define'
import { formatBytes, nameInDataUrl, readAsDataUrl, type Upload } from './files'
import { heldValues } from '../choices/options'

const DEFAULT_MAX_SIZE = 10 * 1024 ** 2

export interface Transfer {
  name: string
  /** From 0 to 1; unknown until the first report. */
  progress?: number
  cancel(): void
}

/** The field may rewrite a data URL's header, so a file is known by what follows it. */
const contentOf = (value: unknown): string =>
  toText(value).replace(/^data:[^,]*,/, '')

/** Turns picked files into a widget's value. */
export function useUploads(
  props: WidgetProps,
  attrs: Attrs,
  defaultAccept?: string,
) {
  const transfers = shallowReactive(new Set<Transfer>())
  const failures = shallowRef<string[]>([])
  const names = new Map<string, string>()
  let queue: Promise<unknown> = Promise.resolve()
  let isOwnChange = false

  const stored = () =>
    heldValues(props).filter(
      (value) => props.multiple || (!isAbsent(value) && value !== ''),
    )
  const accept = () =>
    (attrs.accept ??
      props.schema.contentMediaType ??
      own(props.schema.items, 'contentMediaType') ??
      defaultAccept) as string | undefined
  const hasRoom = () =>
    !props.multiple ||
    stored().length + transfers.size < Number(props.schema.maxItems ?? Infinity)
  const fail = (message: string) =>
    (failures.value = [...failures.value, message])
  const cancelAll = () => transfers.forEach((transfer) => transfer.cancel())

  function write(values: unknown[]): void {
    isOwnChange = !deepEqual(values, stored())
    props.onChange(props.multiple ? values : values[0])
  }

  function refusal(file: File): string | undefined {
    const { name } = file
    const maxSize = Number(attrs.maxSize ?? DEFAULT_MAX_SIZE)
    if (!isAccepted(file, accept())) return props.t('fileType', { name })
    if (file.size > maxSize)
      return props.t('fileTooLarge', {
        name,
        limit: formatBytes(maxSize, props.locale),
      })
    if (!hasRoom())
      return props.t('maxProperties', { limit: props.schema.maxItems })
  }

  function start(file: File): void {
    if (!props.multiple) cancelAll()
    const { name } = file
    const controller = new AbortController()
    const { signal } = controller
    const transfer = shallowReactive<Transfer>({
      name,
      cancel() {
        transfers.delete(transfer)
        controller.abort()
      },
    })
    const upload =
      typeof attrs.upload === 'function'
        ? (attrs.upload as Upload)
        : readAsDataUrl
    const earlier = queue

    async function store(): Promise<void> {
      try {
        const value = await upload(file, {
          signal,
          onProgress: (fraction) => (transfer.progress = fraction),
        })
        if (isAbsent(value)) throw new Error('The upload gave no value')
        // Files travel side by side, but join the list in the order they were picked.
        await earlier
        if (signal.aborted) return
        names.set(contentOf(value), name)
        write(props.multiple ? [...stored(), value] : [value])
      } catch {
        if (!signal.aborted) fail(props.t('uploadFailed', { name }))
      }
      transfers.delete(transfer)
      await nextTick()
    }

    transfers.add(transfer)
    // An upload function may ignore its signal; nothing waits for a cancelled one.
    const cancelled = new Promise((resolve) =>
      signal.addEventListener('abort', resolve),
    )
    const work = Promise.race([store(), cancelled])
    queue = earlier.then(() => work)
    props.onBusy(work)
  }

  // A value set from outside is newer than any file on its way.
  watch(stored, (now, before) => {
    if (deepEqual(now, before)) return
    if (!isOwnChange) {
      cancelAll()
      failures.value = []
    }
    isOwnChange = false
  })
  onBeforeUnmount(cancelAll)

  return {
    transfers,
    failures,
    stored,
    accept,
    hasRoom,
    add(files: File[]): void {
      failures.value = []
      for (const file of props.multiple ? files : files.slice(0, 1)) {
        const message = refusal(file)
        if (message) fail(message)
        else start(file)
      }
    },
    remove(index: number): void {
      failures.value = []
      write(stored().filter((_, other) => other !== index))
    },
    nameOf(value: unknown): string {
      const content = contentOf(value)
      return (
        nameInDataUrl(toText(value)) ??
        names.get(content) ??
        (content === toText(value)
          ? content
          : `${props.t('file')} (${formatBytes(Math.floor(content.length * 0.75), props.locale)})`)
      )
    },
  }
}
