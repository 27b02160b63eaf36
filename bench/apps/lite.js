// `ours.js`, which the harness bundles with `./lite` in place of the main entry.
import styles from '../../dist/lite/style.css?url'
import { loadStyles } from './loadStyles.js'

export * from './ours.js'

await loadStyles(styles)
