/** Writes a linear function of `vector` into `into`, which is another array. */
export type LinearMap = (vector: Float64Array, into: Float64Array) => void;

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export const lengthOf = (vector: Float64Array): number => Math.sqrt(dot(vector, vector));

export function total(values: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k];
  return sum;
}

export const mean = (values: Float64Array): number => total(values) / values.length;

/** The highest of non-negative values. NaN, the mark of no habitat, is passed over. */
export function highest(values: Float64Array): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) if (values[k] > most) most = values[k];
  return most;
}

/** The largest absolute value; NaN if any is. */
export function largestSize(values: Float64Array): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) most = Math.max(most, Math.abs(values[k]));
  return most;
}

/** `target` += `factor`·`source` */
export function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let k = 0; k < target.length; k++) target[k] += factor * source[k];
}
