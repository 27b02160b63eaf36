const counted: number[] = []

/** 0, 1, … up to `length`. Copying them is many times faster than counting again. */
export function indexesBelow(length: number): number[] {
  while (counted.length < length) counted.push(counted.length)
  return counted.slice(0, length)
}
