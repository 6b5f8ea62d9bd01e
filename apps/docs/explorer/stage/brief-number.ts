/** A number in a few characters, for an axis or a legend. */
export function briefNumber(value: number, digits: number = 3): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size > 0 && (size < 1e-3 || size >= 1e6)
    ? rounded.toExponential().replace("+", "")
    : rounded.toLocaleString("en-US", { maximumSignificantDigits: digits });
}
