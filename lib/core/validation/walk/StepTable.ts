import { toArray } from '../../json'
import type { Schema } from '../../schema/types'
import { keywordDefinitions, type ValidatorOptions } from '../options'
import { customStep, type Definition } from './customStep'
import { LIST_STEPS } from './listSteps'
import { LOGIC_STEPS } from './logicSteps'
import { OBJECT_STEPS } from './objectSteps'
import { defaultsStep } from './rewrites'
import { fail, type Step, type StepMaker, type Walk } from './step'
import { typeStep } from './types'
import { unevaluatedStep } from './unevaluatedStep'
import { EQUALITY_STEPS, LIMIT_STEPS } from './valueSteps'

type Entry = [keyword: string, make: StepMaker]

const BUILT_IN: Entry[] = Object.entries({
  type: typeStep,
  ...EQUALITY_STEPS,
  ...LOGIC_STEPS,
  useDefaults: defaultsStep,
  ...LIMIT_STEPS,
  ...LIST_STEPS,
  ...OBJECT_STEPS,
  unevaluatedProperties: unevaluatedStep,
})

/** For a keyword that Ajv will be there to run. */
const leniently =
  (make: StepMaker): StepMaker =>
  (...given) => {
    try {
      return make(...given)
    } catch {
      return undefined
    }
  }

/** The keywords that the walk knows, the app's included, in the order in which they run. */
export class StepTable {
  private entries = BUILT_IN

  constructor(options: ValidatorOptions, isStandIn: boolean) {
    for (const definition of keywordDefinitions(options) as Definition[]) {
      const { before, type, post } = definition
      const make = customStep(definition)
      // Ajv runs the keywords for any type ahead of those for one type.
      const next = before ?? (type || post ? undefined : 'useDefaults')
      for (const keyword of toArray(definition.keyword)) {
        this.entries = this.entries.filter(([name]) => name !== keyword)
        const at = this.entries.findIndex(([name]) => name === next)
        this.entries.splice(at < 0 ? this.entries.length : at, 0, [
          keyword,
          isStandIn ? leniently(make) : make,
        ])
      }
    }
  }

  stepsOf(schema: Schema, walk: Walk): Step[] {
    if (schema.never)
      return [(place, found) => fail(found, schema, place, 'false schema')]
    const steps: Step[] = []
    for (const entry of this.entries) {
      const step = entry[1](schema, walk, entry[0])
      if (step) steps.push(step)
    }
    return steps
  }
}
