import type { Sweep } from "./sweep.js";

const CHECK_ALL = 2_500;
const ALONG_AN_AXIS = 500;
const MOST_CORNER_AXES = 8;

/** Up to `most` evenly spread positions below `length`, both ends included. */
export function spreadOver(length: number, most: number): number[] {
  const count = Math.min(length, most);
  return Array.from({ length: count }, (_, k) =>
    Math.round((k * (length - 1)) / Math.max(1, count - 1)),
  );
}

/**
 * The points to validate before anything is written: all of a small sweep; of a large one, each
 * axis on its own and the corners, where a bound is crossed first.
 */
export function pointsToCheck({ axes, points, sampled }: Sweep): number[] {
  if (points <= CHECK_ALL || sampled) return spreadOver(points, CHECK_ALL);
  let corners = [0];
  let stride = points;
  const edges = axes.flatMap(({ length }, axis) => {
    const step = (stride /= length);
    if (axis < MOST_CORNER_AXES)
      corners = corners.flatMap((point) => [point, point + step * (length - 1)]);
    return spreadOver(length, ALONG_AN_AXIS).map((index) => index * step);
  });
  return [...new Set([...edges, ...corners])];
}
