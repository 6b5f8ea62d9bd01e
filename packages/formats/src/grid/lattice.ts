/** Evenly spaced places along one axis. */
export interface Axis {
  first: number;
  step: number;
  count: number;
  /** How many of the places are used. */
  used: number;
}

/** Coordinates are printed with few decimals, so each may be this share of a step from its place. */
const slack = 0.1;

/** The coarsest even spacing on which all coordinates lie, if any. With one place its step is 0. */
export function axisThrough(coordinates: readonly number[]): Axis | undefined {
  const sorted = Float64Array.from(coordinates).sort();
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const noise = 1e-12 * Math.max(Math.abs(first), Math.abs(last));
  const places = sorted.filter((place, at) => at === 0 || place - sorted[at - 1] > noise);
  if (places.length === 1) return { first, step: 0, count: 1, used: 1 };
  const gaps = places.subarray(1).map((place, at) => place - places[at]);
  const least = gaps.reduce((a, b) => Math.min(a, b));
  // The mean of the single steps measures a wide gap better than the least of them does.
  const single = gaps.filter((gap) => gap < 1.5 * least);
  const rough = single.reduce((sum, gap) => sum + gap) / single.length;
  const steps = gaps.reduce((sum, gap) => sum + Math.round(gap / rough), 0);
  const step = Number(((last - first) / steps).toPrecision(12));
  const isOnAxis = (place: number): boolean =>
    Math.abs((place - first) / step - Math.round((place - first) / step)) <= slack;
  return places.every(isOnAxis)
    ? { first, step, count: steps + 1, used: places.length }
    : undefined;
}

export function placeOnAxis({ first, step }: Axis, coordinate: number): number {
  return step && Math.round((coordinate - first) / step);
}
