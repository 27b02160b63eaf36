/** Stands in for the time that a request takes. */
export const delay = (milliseconds: number) =>
  new Promise((resolve) => setTimeout(resolve, milliseconds))
