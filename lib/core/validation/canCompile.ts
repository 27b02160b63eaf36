/** Each refusal is reported to the site as a violation, so one is enough. */
let isRefused = false

/** Whether code may be made from text. A content security policy can forbid it, and edge workers do. */
export function canCompile(): boolean {
  try {
    return !isRefused && new Function('return true')()
  } catch {
    isRefused = true
    return false
  }
}
