import { joinPointer } from '../pointer'
import { reasonOf } from '../reason'
import { logUnexpected } from '../warn'
import type { Issue } from './issues'

/** Mirrors the value: `errors.address.zip.addError('…')`. */
export type ErrorTree = { addError(message: string): void } & {
  [key: string]: ErrorTree
}

/** The data's type is the app's to state: a method's parameter may be narrowed. */
export type CustomValidate = {
  check(data: unknown, errors: ErrorTree): unknown
}['check']

function errorTree(
  path: string,
  issues: Issue[],
  add?: (text: string) => void,
): ErrorTree {
  // `addError` is a branch as well as a function, for data that has a key of that name.
  return new Proxy(add ?? {}, {
    get: (_, key) =>
      typeof key === 'symbol'
        ? undefined
        : errorTree(
            joinPointer(path, key),
            issues,
            key === 'addError'
              ? (text) =>
                  issues.push({
                    path,
                    keyword: 'customValidate',
                    params: {},
                    text: String(text),
                  })
              : undefined,
          ),
  }) as ErrorTree
}

/** A check that throws is an error, never a pass. */
export const failedCheck = (path: string, thrown: unknown): Issue => ({
  path,
  keyword: 'checkFailed',
  params: { reason: reasonOf(thrown) },
})

/** Runs the app's whole-form check. The result is a promise only if the check is asynchronous. */
export function runCustomValidate(
  check: CustomValidate,
  data: unknown,
): Issue[] | Promise<Issue[]> {
  const issues: Issue[] = []
  const fail = (thrown: unknown): Issue[] => {
    logUnexpected(thrown)
    return [...issues, failedCheck('', thrown)]
  }
  try {
    const result = check(data, errorTree('', issues)) as
      Partial<PromiseLike<unknown>> | undefined
    return typeof result?.then === 'function'
      ? Promise.resolve(result).then(() => issues, fail)
      : issues
  } catch (thrown) {
    return fail(thrown)
  }
}
