import { rmSync } from 'node:fs'

export default function globalTeardown() {
  rmSync(process.env.BUNDLES_DIR, { recursive: true, force: true })
}
