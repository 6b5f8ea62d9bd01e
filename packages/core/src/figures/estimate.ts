/** A measured value and its sampling error. */
export interface Estimate {
  value: number;
  standardError: number;
}

/** The mean of independent values. One value has no spread and counts as exact. */
export function estimateMean(values: readonly number[]): Estimate & { deviation: number } {
  const value = values.reduce((sum, x) => sum + x, 0) / values.length;
  const squares = values.reduce((sum, x) => sum + (x - value) ** 2, 0);
  const deviation = Math.sqrt(squares / Math.max(1, values.length - 1));
  return { value, deviation, standardError: deviation / Math.sqrt(values.length) };
}

/** Whether `a` is above `b` by more than two standard errors, taking them as independent. */
export function clearlyExceeds(a: Estimate | number, b: Estimate | number): boolean {
  const [high, low] = [a, b].map((x) =>
    typeof x === "number" ? { value: x, standardError: 0 } : x,
  );
  return high.value - low.value > 2 * Math.hypot(high.standardError, low.standardError);
}

/** "0.493 ± 0.012": a value with one standard error. */
export function formatEstimate(estimate: Estimate | number, digits: number = 3): string {
  const round = (x: number, places: number): string => {
    const rounded = Number(x.toPrecision(places));
    return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
  };
  if (typeof estimate === "number") return round(estimate, digits);
  const { value, standardError } = estimate;
  // Values that agree exactly still leave a trace of rounding.
  const error = standardError < 1e-12 * Math.abs(value) ? 0 : standardError;
  return `${round(value, digits)} ± ${round(error, 2)}`;
}
