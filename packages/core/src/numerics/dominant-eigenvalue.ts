import { linearSolver } from "./bicgstab.js";
import type { Mixing } from "./mixing.js";
import { largestSize, type LinearMap } from "./vectors.js";

/** Says whether a shift lies above the dominant eigenvalue; undefined if it cannot tell. */
type Test = (shift: number) => boolean | undefined;

/**
 * A has no negative entry off its diagonal, so a shift is above its dominant eigenvalue exactly when
 * `shift − A` has positive pivots, and exactly when it maps a positive vector to a positive one
 * (Berman and Plemmons 1994, chapter 6). The second test needs only a rough solution.
 */
function shiftTest(growth: Float64Array, dispersal: number, mixing: Mixing): Test {
  const count = growth.length;
  const factors = mixing.factors();
  const [diagonal, solution, image] = [0, 0, 0].map(() => new Float64Array(count));
  const ones = new Float64Array(count).fill(1);
  const multiply: LinearMap = (vector, into) => {
    mixing.gather(vector, 0, into);
    for (let i = 0; i < count; i++) into[i] = diagonal[i] * vector[i] - dispersal * into[i];
  };
  const solve = linearSolver(factors.exact ? 0 : count, {
    multiply,
    precondition: (vector, into) => factors.solve(vector, into, 0),
    norm: largestSize,
    mostIterations: 200 + 4 * Math.sqrt(count),
  });
  return (shift) => {
    for (let i = 0; i < count; i++) diagonal[i] = shift - growth[i] + dispersal * mixing.sends[i];
    if (!factors.factorize(diagonal, dispersal)) return false;
    if (factors.exact) return true;
    solve(ones, solution, 0.25);
    multiply(solution, image);
    return image.every((value) => value > 0) ? solution.every((value) => value > 0) : undefined;
  };
}

/**
 * The long-run growth rate of a population that grows at `growth` in each patch and disperses: the
 * dominant eigenvalue of that linear system, by bisection. Unlike power iteration it is not slowed
 * by close eigenvalues, and unlike `dominantMode` it needs no symmetry, so links may be directed and
 * the network in pieces. NaN if it cannot be pinned down.
 */
export function dominantEigenvalue(
  growth: Float64Array,
  dispersal: number,
  mixing: Mixing,
): number {
  let [worst, high, withoutImmigrants] = [Infinity, -Infinity, -Infinity];
  growth.forEach((rate, i) => {
    worst = Math.min(worst, rate);
    high = Math.max(high, rate);
    withoutImmigrants = Math.max(withoutImmigrants, rate - dispersal * mixing.sends[i]);
  });
  let low = Math.max(worst, withoutImmigrants);
  const scale = Math.max(Math.abs(low), Math.abs(high));
  if (high - low <= 1e-13 * scale) return high;

  const isAbove = shiftTest(growth, dispersal, mixing);
  let share = 0.5;
  while (high - low > 1e-13 * scale && share > 0.01) {
    const shift = high - share * (high - low);
    const above = isAbove(shift);
    if (above) high = shift;
    else if (above === false) low = shift;
    // The linear system is easier to solve nearer the upper bound.
    share = above === undefined ? share / 4 : 0.5;
  }
  return high - low <= 1e-6 * scale ? (low + high) / 2 : NaN;
}
