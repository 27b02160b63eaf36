/** Runs one of the app's callbacks. If it throws, that is logged and the form goes on. */
export function guarded<T>(run: () => T, fallback: T): T {
  try {
    return run()
  } catch (thrown) {
    console.error(thrown)
    return fallback
  }
}
