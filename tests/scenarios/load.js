import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

// Parsed rather than imported, so that a key named `__proto__` stays a key.
export const scenarios = readdirSync(__dirname)
  .filter((file) => file.endsWith('.json'))
  .flatMap((file) =>
    JSON.parse(readFileSync(join(__dirname, file), 'utf8')).map((scenario) => ({
      ...scenario,
      name: `${file.replace('.json', '')}: ${scenario.says}`,
    })),
  )
