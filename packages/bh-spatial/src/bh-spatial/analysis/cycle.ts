import type { Host } from "@coexist/core/internal";
import { runLattice } from "../lattice/run-lattice.js";
import type { Year } from "../year.js";
import { overcompensates, PRESENT, typicalDensities } from "./settle.js";

/** Long enough for a resident that is losing along a cycle to be gone. */
const STEPS = 4000;
const WATCHED = 1000;
const LEAST_TURNS = 4;

function turnsOf(course: readonly number[]): number {
  const isTurn = (middle: number, k: number): boolean =>
    (middle - course[k - 1]) * (middle - course[k + 1]) > (1e-9 * middle) ** 2;
  return course.filter(isTurn).length;
}

/** Who is left among residents that keep rising and falling, and where they end. Else undefined. */
export function cycleOf(
  year: Year,
  start: readonly Float64Array[],
  host: Host,
): { isPresent: boolean[]; density: Float64Array[] } | undefined {
  const typical = typicalDensities(year);
  const courses = start.map((): number[] => []);
  const observe = (time: number, abundance: ArrayLike<number>): void => {
    if (time > STEPS - WATCHED)
      courses.forEach((course, s) => course.push(abundance[s] / typical[s]));
  };
  const { density } = runLattice(year, start, STEPS, { observer: { every: 1, observe }, host });
  const isPresent = courses.map((course) => Math.max(...course) > PRESENT);
  const living = courses.filter((_, s) => isPresent[s]);
  // Patches that overshoot may do so out of step, and a crash is then no sign of exclusion.
  const keepsTurning =
    overcompensates(year) ||
    (living.some((course) => turnsOf(course) >= LEAST_TURNS) &&
      living.every((course) => Math.min(...course) > PRESENT));
  const isBounded = living.every((course) => Math.max(...course) < 1 / PRESENT);
  return keepsTurning && isBounded ? { isPresent, density } : undefined;
}
