import { largestSize, lengthOf, linearSolver } from "@coexist/core/internal";
import { stayingAt } from "../dispersal/dispersal.js";
import { dormancyOf, rowOf } from "../year.js";
import type { Linearization } from "./linearization.js";
import { PatchSystems } from "./patch-systems.js";

/** The accuracy of a growth rate. */
export const RESOLUTION = 1e-8;
/** Settled: no population changes by more than this share in a generation. */
const TOLERANCE = 1e-11;
const FIRST_LEAP = 200;
const LONGEST_LEAP = 1e13;
const MOST_LEAPS = 1000;
const MOST_FAILURES = 40;

/**
 * The linear system of an implicit step, (damping − Jacobian)·shift = change. A patch's own block of
 * it is a diagonal plus one term for each kind of crowding, which Woodbury's identity inverts.
 */
class ImplicitStep {
  readonly shift: Float64Array;
  private readonly damping: Float64Array;
  private readonly ownInverse: Float64Array;
  private readonly feedback: Float64Array;
  private readonly systems: PatchSystems;

  constructor(private readonly state: Linearization) {
    const blank = (): Float64Array => new Float64Array(state.density.length);
    [this.shift, this.damping, this.ownInverse, this.feedback] = [
      blank(),
      blank(),
      blank(),
      blank(),
    ];
    this.systems = new PatchSystems(state.impacts.length, state.patches);
  }

  /**
   * For a step of `leap` generations. Where a population grows, the step is kept shorter than its
   * time of growth: a longer one would head for the equilibrium it is leaving.
   */
  prepare(leap: number): void {
    const { state, damping, ownInverse, feedback, systems } = this;
    const { year, habitat, patches, density, scale, change, growth, slope } = state;
    systems.matrix.forEach((row, i) => row.forEach((entries, j) => entries.fill(Number(i === j))));
    year.competitors.forEach((competitor, s) => {
      const dormancy = dormancyOf(competitor);
      for (let x = 0, at = s * patches; x < patches; x++, at++) {
        const staying = stayingAt(competitor.dispersal, habitat.cells[x]);
        damping[at] = 1 + 1 / leap + 1.25 * Math.max(0, (change[at] * scale[at]) / density[at]);
        const own = damping[at] - dormancy - staying * growth[at];
        ownInverse[at] = scale[at] / own;
        feedback[at] = (staying * slope[at]) / own;
      }
      state.impacts.forEach((impacts, i) => {
        const entries = systems.matrix[i][rowOf(year, s)];
        for (let x = 0; x < patches; x++) {
          entries[x] -= impacts[s] * feedback[s * patches + x] * (habitat.perArea?.[x] ?? 1);
        }
      });
    });
    systems.factorize();
  }

  /** Sets the `shift` that would answer `demand` if each patch stood alone. Returns the crowding's. */
  solveLocally(demand: Float64Array): Float64Array[] {
    const { state, shift, ownInverse, feedback } = this;
    for (let at = 0; at < shift.length; at++) shift[at] = ownInverse[at] * demand[at];
    const crowdingShifts = state.crowdingBy(shift);
    this.systems.solve(crowdingShifts);
    for (let s = 0, at = 0; at < shift.length; s++) {
      const crowdingShift = crowdingShifts[rowOf(state.year, s)];
      for (let x = 0; x < crowdingShift.length; x++, at++)
        shift[at] += feedback[at] * crowdingShift[x];
    }
    return crowdingShifts;
  }

  /** The system applied to the local solution of `demand`: close to the identity. */
  readonly multiply = (demand: Float64Array, product: Float64Array): void => {
    const { state, shift, damping } = this;
    state.advance(shift, this.solveLocally(demand), product);
    for (let at = 0; at < shift.length; at++) {
      product[at] = (damping[at] * shift[at] - product[at]) / state.scale[at];
    }
  };
}

/**
 * Moves the densities to an equilibrium, stable or not, by implicit steps that lengthen until they
 * are Newton's (pseudo-transient continuation). False if it finds none.
 */
export function leapToRest(state: Linearization): boolean {
  const { density, change, patches } = state;
  const step = new ImplicitStep(state);
  const { multiply, shift } = step;
  const solve = linearSolver(density.length, { multiply, norm: lengthOf, mostIterations: 500 });
  for (let leaps = 0, leap = FIRST_LEAP, failures = 0; leaps < MOST_LEAPS; leaps++) {
    state.evaluate();
    const fastest = largestSize(change);
    if (fastest <= TOLERANCE) return true;
    if (!Number.isFinite(fastest)) return false;
    step.prepare(leap);
    const start = lengthOf(change);
    if (!(solve(change, change, 1e-2 * start) < 0.5 * start)) {
      // Where a population barely replaces itself, rounding can stop the solver just short.
      if (fastest <= RESOLUTION) return true;
      if (++failures > MOST_FAILURES) return false;
      leap /= 8;
      continue;
    }
    step.solveLocally(change);
    state.rain.forEach((rain, s) => {
      for (let at = s * patches; at < (s + 1) * patches; at++) {
        const factor = Math.min(10, Math.max(0.1, 1 + shift[at] / density[at]));
        density[at] = Math.max(rain / 2, density[at] * factor);
      }
    });
    leap = Math.min(2 * leap, LONGEST_LEAP);
  }
  return false;
}
