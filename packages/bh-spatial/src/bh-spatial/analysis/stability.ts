import { amplifies, eigenvaluesOf, highest } from "@coexist/core/internal";
import type { RunEnd } from "../lattice/run-lattice.js";
import { dormancyOf, impactsOf, rowOf, sumCrowding, type Year, yearOfSome } from "../year.js";
import { Habitat } from "./habitat.js";
import { Linearization } from "./linearization.js";

/** A disturbance that grows by less than this share in a generation is neutral. */
const NEUTRAL = 1e-6;
/** A run is at rest if no species' mean changed by more than this share in its last generation. */
const AT_REST = 1e-4;

/** Between −½ and ½, with no pattern that a symmetry of the model could share. */
export const irregular = (k: number): number => (((k + 1) * 0.6180339887498949) % 1) - 0.5;

/** Whether some small disturbance grows. */
export function isUnstable(state: Linearization, margin: number = NEUTRAL): boolean {
  const { scale, patches } = state;
  const shift = scale.slice();
  const start = scale.map((_, at) => irregular(Math.floor(at / patches)) + irregular(at) / 4);
  const generation = (share: Float64Array, into: Float64Array): void => {
    for (let at = 0; at < shift.length; at++) shift[at] = share[at] * scale[at];
    state.advance(shift, state.crowdingBy(shift), into);
    for (let at = 0; at < shift.length; at++) into[at] /= scale[at];
  };
  return amplifies(generation, start, margin);
}

/** How each species' total at rest responds, a year later, when another is scaled up everywhere. */
function elasticities(year: Year, density: readonly Float64Array[]): number[][] {
  const { perArea, values } = year.landscape;
  const impacts = impactsOf(year);
  const crowding = new Float64Array(values.length);
  return year.competitors.map((competitor, s) => {
    const [{ quality, response }, row] = [competitor, impacts[rowOf(year, s)]];
    if (rowOf(year, s) === s) sumCrowding(row, density, perArea, crowding);
    const { rule } = response.covering(row.some((impact) => impact < 0) ? -1 : highest(crowding));
    const slopes = row.map(() => 0);
    let seeds = 0;
    for (let x = 0; x < values.length; x++) {
      const unchecked = quality[x] * density[s][x];
      if (!(unchecked > 0)) continue;
      seeds += unchecked * response.at(crowding[x], rule);
      const slope = unchecked * response.slopeAt(crowding[x], rule) * (perArea?.[x] ?? 1);
      for (let j = 0; j < row.length; j++) slopes[j] += slope * row[j] * density[j][x];
    }
    const renewed = seeds && (1 - dormancyOf(competitor)) / seeds;
    return slopes.map((slope, j) => Number(j === s) + renewed * slope);
  });
}

/**
 * Whether the species that persist have come to rest where the least disturbance would part them.
 * The totals alone rule that out for most runs, at the cost of a few generations.
 */
export function endsUnstable(whole: Year, end: RunEnd, persists: readonly boolean[]): boolean {
  const members = [...persists.keys()].filter((s) => persists[s]);
  const drift = Math.max(...members.map((s) => Math.abs(end.abundance[s] / end.previous[s] - 1)));
  if (members.length < 2 || !(drift < AT_REST)) return false;
  const year = yearOfSome(whole, members);
  // Species that feel one crowding can only be held in such a balance as each other's mirror images.
  const [impacts, ...further] = impactsOf(year);
  const shares = members.map((s, k) => (impacts[k] * end.abundance[s]).toPrecision(6));
  if (further.length === 0 && new Set(shares).size === shares.length) return false;
  const density = members.map((s) => end.density[s]);
  const margin = NEUTRAL + 10 * drift;
  const eigenvalues = eigenvaluesOf(elasticities(year, density));
  if (eigenvalues.every(({ real, imaginary }) => Math.hypot(real, imaginary) <= 1 + margin)) {
    return false;
  }
  const habitat = new Habitat(year);
  return habitat.withDispersal(year.competitors, (disperse) => {
    const traces = members.map((s) => 1e-9 * end.abundance[s]);
    const state = new Linearization(habitat, year, disperse, traces);
    state
      .split(state.density)
      .forEach((n, k) => n.set(habitat.gather(density[k]).map((x) => x + traces[k])));
    state.evaluate();
    return isUnstable(state, margin);
  });
}
