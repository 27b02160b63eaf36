function toDecimal(number: number): [digits: bigint, exponent: number] {
  const [mantissa, exponent] = number.toExponential().split('e')
  const [whole, fraction = ''] = mantissa.split('.')
  return [BigInt(whole + fraction), Number(exponent) - fraction.length]
}

/** In decimal, as the numbers are written: in binary, 19.99 is no multiple of 0.01. */
export function isMultiple(value: number, step: number): boolean {
  if (!step || !Number.isFinite(value + step)) return false
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step))
    return value % step === 0
  const [a, aExponent] = toDecimal(value)
  const [b, bExponent] = toDecimal(step)
  const lowest = Math.min(aExponent, bExponent)
  const scaled = (digits: bigint, exponent: number): bigint =>
    digits * 10n ** BigInt(exponent - lowest)
  return scaled(a, aExponent) % scaled(b, bExponent) === 0n
}
