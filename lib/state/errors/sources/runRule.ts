import Validator, {
  type RuleItem,
  type Rules,
  type ValidateOption,
} from 'async-validator'
import { isAbsent, isObject, own, toArray, typeOf } from '../../../core/json'
import { toPointer } from '../../../core/pointer'
import { failedCheck } from '../../../core/validation/customValidate'
import { defaultOf } from '../../../core/interop'
import type { Issue } from '../../../core/validation/issues'
import type { Rule } from '../../uiSchema/types'
import { MESSAGES, toIssue, token } from './ruleMessages'

export interface RuleInput {
  /** The field's rules up to the one to run: earlier ones only lend their `transform`. */
  rules: Rule[]
  key: string
  value: unknown
  source: unknown
}

const OPTIONS: ValidateOption = {
  messages: MESSAGES,
  suppressWarning: true,
  suppressValidatorError: true,
}

/** A plain `Error` or a string is the check's own message. Anything else is a check that broke, and is logged. */
function thrownText(thrown: unknown): string {
  const text =
    thrown instanceof Error ? thrown.name === 'Error' && thrown.message : thrown
  if (typeof text === 'string' && text) return text
  console.error(thrown)
  return token('checkFailed')
}

/** One that takes no callback has passed when it returns. A wrapper hides its parameters. */
const takesCallback = (check: { length: number }): boolean =>
  check.length >= 3 || /^[^{]*\.\.\.|\barguments\b/.test(`${check}`)

/** Makes a validator answer exactly once, whichever way it is written, and never pass by throwing. */
function settled(
  check: NonNullable<Rule['validator']>,
  input?: RuleInput,
): RuleItem['asyncValidator'] {
  return (rule, value, callback, source, options) => {
    let hasAnswered = false
    const answer: typeof callback = (error) => {
      if (!hasAnswered) callback(error ?? undefined)
      hasAnswered = true
    }
    const conclude = (result: unknown): void => {
      if (result === false) answer(token('invalid'))
      else
        answer(
          result instanceof Error || Array.isArray(result)
            ? (result as Error)
            : undefined,
        )
    }
    try {
      const named = input
        ? { ...rule, field: input.key, fullField: input.key }
        : rule
      const result = check(
        named,
        value,
        answer,
        (input?.source as typeof source) ?? source,
        options,
      )
      if (
        typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then ===
        'function'
      )
        (result as PromiseLike<unknown>).then(
          (resolved) =>
            conclude(Array.isArray(resolved) ? undefined : resolved),
          (thrown) => answer(thrownText(thrown)),
        )
      else if (
        !takesCallback(check) ||
        typeof result === 'boolean' ||
        result instanceof Error ||
        Array.isArray(result)
      )
        conclude(result)
    } catch (thrown) {
      answer(thrownText(thrown))
    }
  }
}

function prepare(
  rule: Rule | NonNullable<Rule['validator']>,
  value: unknown,
  input?: RuleInput,
): RuleItem {
  if (typeof rule === 'function') return prepare({ validator: rule }, value)
  const { trigger, validator, asyncValidator, fields, defaultField, ...rest } =
    rule
  const prepared: RuleItem = rest
  const check = asyncValidator ?? validator
  if (check) prepared.asyncValidator = settled(check, input)
  // async-validator takes a rule without `type` to be about a string, and would refuse every number.
  if (
    !rule.type &&
    !rule.pattern &&
    !isAbsent(value) &&
    (input || !rule.transform)
  )
    prepared.type = rule.enum ? 'enum' : (typeOf(value) as 'string')
  if (fields ?? defaultField) {
    const keys = [
      ...Object.keys(fields ?? {}),
      ...(defaultField ? Object.keys(value ?? {}) : []),
    ]
    const rulesAt = (key: string): RuleItem[] =>
      toArray((own(fields, key) ?? defaultField) as Rule).map((one) =>
        prepare(one, own(value, key)),
      )
    prepared.fields = Object.fromEntries(keys.map((key) => [key, rulesAt(key)]))
  }
  return prepared
}

/** Runs one rule with async-validator. Paths are relative to the field. `done` may be called at once. */
export function runRule(
  input: RuleInput,
  done: (issues: Issue[]) => void,
): void {
  const fail = (thrown: unknown): void => {
    console.error(thrown)
    done([failedCheck('', thrown)])
  }
  try {
    const value = input.rules.reduce<unknown>(
      (current, { transform }) =>
        transform && !isAbsent(current) ? transform(current) : current,
      input.value,
    )
    const { transform, ...rule } = prepare(input.rules.at(-1)!, value, input)
    new (defaultOf(Validator))({ value: rule } as Rules)
      .validate({ value }, { ...OPTIONS }, (errors) =>
        done(
          (errors ?? []).map((error) => ({
            path: toPointer(error.field?.split('.').slice(1) ?? []),
            ...toIssue(error),
          })),
        ),
      )
      .catch((thrown) =>
        isObject(thrown) && 'errors' in thrown ? undefined : fail(thrown),
      )
  } catch (thrown) {
    fail(thrown)
  }
}
