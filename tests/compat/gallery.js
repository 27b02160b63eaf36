import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { widgets } from '../../src/demos/business/widgets'

/** Gives an app the playground's form with every widget, as `gallery.json`. */
export function writeGallery(folder) {
  const { schema, uiSchema, value } = widgets
  writeFileSync(
    join(folder, 'gallery.json'),
    JSON.stringify({ schema, uiSchema, value }),
  )
}
