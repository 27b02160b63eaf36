// `ours.js`, which the harness bundles with `./lite` in place of the main entry.
import styles from '../../dist/lite/style.css?url'

export * from './ours.js'

const link = Object.assign(document.createElement('link'), {
  rel: 'stylesheet',
  href: styles,
})
document.head.append(link)
await new Promise((resolve) => (link.onload = resolve))
