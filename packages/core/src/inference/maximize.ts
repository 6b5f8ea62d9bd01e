import { factorPart, solveFactored } from "./cholesky.js";
import { curvatureAt, type LogDensity } from "./log-density.js";

const MOST_STEPS = 400;
/** A quadratic says little about what lies further off than this. */
const LONGEST_STEP = 2;
const [LEAST_DAMPING, MOST_DAMPING] = [1e-10, 1e18];

/** The lowest and highest value of each coordinate. */
export type Box = readonly (readonly [number, number])[];

export interface Peak {
  position: Float64Array;
  value: number;
  converged: boolean;
}

/** Where a damped Newton step ends. A coordinate that would leave the box stays on its wall. */
function newtonTarget(
  position: Float64Array,
  gradient: Float64Array,
  curvature: Float64Array[],
  damping: number,
  box: Box,
): Float64Array | undefined {
  const target = position.slice();
  const pressed = (i: number): boolean => position[i] === box[i][gradient[i] > 0 ? 1 : 0];
  let free = [...position.keys()].filter((i) => !pressed(i));
  while (free.length > 0) {
    for (const i of free) target[i] = position[i];
    const factor = factorPart(curvature, free, damping);
    if (!factor) return undefined;
    const step = new Float64Array(free.length);
    free.forEach((i, k) => {
      step[k] = gradient[i];
      for (let j = 0; j < target.length; j++)
        step[k] -= curvature[i][j] * (target[j] - position[j]);
    });
    solveFactored(factor, step);
    const inside = free.filter((i, k) => {
      target[i] = Math.min(Math.max(position[i] + step[k], box[i][0]), box[i][1]);
      return target[i] === position[i] + step[k];
    });
    if (inside.length === free.length) break;
    free = inside;
  }
  return target.every((x, i) => Math.abs(x - position[i]) <= LONGEST_STEP) ? target : undefined;
}

/**
 * Climbs to a local maximum within a box, by Newton's method with Levenberg's damping. A coordinate
 * that ends on a bound equals it exactly.
 */
export function maximize(density: LogDensity, start: ArrayLike<number>, given?: Box): Peak {
  const box = given ?? Array.from(start, () => [-Infinity, Infinity] as const);
  let position: Float64Array = Float64Array.from(start, (x, i) =>
    Math.min(Math.max(x, box[i][0]), box[i][1]),
  );
  let [gradient, spare] = [new Float64Array(start.length), new Float64Array(start.length)];
  let value = density(position, gradient);
  if (!Number.isFinite(value)) return { position, value: -Infinity, converged: false };
  let damping = 1;
  for (let step = 0, idle = 0; step < MOST_STEPS; step++) {
    const curvature = curvatureAt(density, position);
    const before = value;
    for (damping = Math.max(damping / 100, LEAST_DAMPING); damping < MOST_DAMPING; damping *= 10) {
      const target = newtonTarget(position, gradient, curvature, damping, box);
      const reached = target ? density(target, spare) : NaN;
      if (!target || !(reached >= value)) continue;
      [position, value, gradient, spare] = [target, reached, spare, gradient];
      break;
    }
    // One small gain may come from heavy damping. Three in a row, each with less of it, do not.
    idle = value - before < 1e-10 + 1e-14 * Math.abs(value) ? idle + 1 : 0;
    if (idle === 3 || damping >= MOST_DAMPING) return { position, value, converged: true };
  }
  return { position, value, converged: false };
}
