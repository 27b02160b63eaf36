// A target turns the medians of one row into a number, and says whether that number holds.

export const fasterThanRjsf = (times) => ({
  text: `≥ ${times}× faster than RJSF`,
  measure: ({ subject, rjsf }) => rjsf / subject,
  holds: (ratio) => ratio >= times,
})

export const withinFloor = (times) => ({
  text: times === 1 ? 'below the floor' : `≤ ${times}× the floor`,
  measure: ({ subject, floor }) => subject / floor,
  holds: (ratio) => ratio <= times,
})

export const underRjsf = (share) => ({
  text: share === 1 ? 'below RJSF' : `< ${share} of RJSF`,
  measure: ({ subject, rjsf }) => subject / rjsf,
  holds: (ratio) => ratio < share,
})

export const atMostKilobytes = (limit) => ({
  text: `≤ ${limit} kB`,
  measure: ({ subject }) => subject / 1000,
  holds: (kilobytes) => kilobytes <= limit,
})

/** `undefined` when a contender that the target needs has no figure. */
export function verdict(target, medians) {
  const measured = target.measure(medians)
  return Number.isNaN(measured) ? undefined : target.holds(measured)
}
