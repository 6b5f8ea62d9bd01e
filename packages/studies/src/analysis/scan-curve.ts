export type Point = [value: number, growth: number];

const EVEN_PARTS = 16;
const MOST_HALVINGS = 14;
const MOST_POINTS = 200;
/** A turn is left alone once it is this many times farther from zero than from its neighbours. */
const SAFE_DISTANCE = 3;

/** Evenly spaced, and by ratios too where the range spans orders of magnitude. */
function firstValues(low: number, high: number): number[] {
  const step = (high - low) / EVEN_PARTS;
  const values = Array.from({ length: EVEN_PARTS }, (_, k) => low + k * step);
  for (let k = 1; k <= EVEN_PARTS && low > 0 && step / 4 ** k > low; k++)
    values.push(low + step / 4 ** k);
  return [...values, high];
}

/** Whether the curve could reach zero unseen beside this point: it turns there, jumps, or breaks off. */
function isSuspect(points: readonly Point[], k: number): boolean {
  const growth = points[k][1];
  // An end is judged by the next two, since it and one neighbour could stand level on either side of a hump.
  const nearest = [k > 0 ? k - 1 : 2, k < points.length - 1 ? k + 1 : k - 2];
  const around = nearest.map((at) => points[at][1]);
  if (Number.isNaN(growth) || around.some((other) => other * growth < 0)) return false;
  if (around.some(Number.isNaN)) return true;
  const rises = around.map((other) => Math.abs(other) - Math.abs(growth));
  const turns = Math.min(...rises) >= 0;
  return turns && SAFE_DISTANCE * Math.max(...rises) > Math.abs(growth);
}

/** A curve at evenly spaced values and, unless it is noisy, closer wherever it turns toward zero. */
export async function scanCurve(
  growthAt: (value: number) => Promise<number>,
  [low, high]: readonly [number, number],
  isNoisy: () => boolean,
): Promise<Point[]> {
  const points: Point[] = [];
  let values = firstValues(low, high);
  for (
    let round = 0;
    values.length > 0 && round <= MOST_HALVINGS && points.length < MOST_POINTS;
    round++
  ) {
    for (const value of values) points.push([value, await growthAt(value)]);
    points.sort((a, b) => a[0] - b[0]);
    if (isNoisy()) break;
    values = points
      .slice(1)
      .flatMap(([value], k) =>
        isSuspect(points, k) || isSuspect(points, k + 1) ? [(points[k][0] + value) / 2] : [],
      );
  }
  return points;
}
