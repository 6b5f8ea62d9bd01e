import type { Invasion, RareGrowth, RunContext } from "@coexist/core";
import { batchMeans, hostOf, leaveOneOut } from "@coexist/core/internal";
import { patienceFor, ROUGH } from "../../years/patience.js";
import type { Years } from "../../years/years.js";
import { everywhere, PRESENT, typicalDensities } from "../analysis/settle.js";
import { UnboundedGrowth } from "../lattice/lattice.js";
import type { Start, Year } from "../year.js";
import { RareCourse } from "./rare-course.js";

/** The work allowed for one rate, in cell-years. A year also costs about as much as this many cells. */
const [MOST_CELL_YEARS, CELLS_IN_A_SWAP] = [4e9, 3000];
const SETTLED = 1e-9;

/** Doubles a window of whole periods until its mean stops changing, and says how much it last did. */
function settleOnPeriod(
  course: RareCourse,
  period: number,
  most: number,
): { growthRate: number; change: number } {
  let [growthRate, change] = [NaN, NaN];
  let calm = 0;
  for (let window = period * Math.ceil(32 / period); calm < 2; window *= 2) {
    const rate = course.advance(window) / window;
    [growthRate, change] = [rate, rate === -Infinity ? 0 : Math.abs(rate - growthRate)];
    calm = change < SETTLED ? calm + 1 : 0;
    if (2 * window > most && !Number.isNaN(change)) break;
  }
  return { growthRate, change };
}

function longRunGrowth(course: RareCourse, years: Years<Year>): RareGrowth {
  const { period, first } = years;
  const most = MOST_CELL_YEARS / (first.landscape.values.length + CELLS_IN_A_SWAP);
  const patience = patienceFor(years, most);
  let drift = 0;
  if (period) {
    const { growthRate, change } = settleOnPeriod(course, period, Math.min(most, 2 ** 14));
    if (change < SETTLED) return { growthRate };
    drift = change;
  } else if (course.advance(patience.settling) === -Infinity) return { growthRate: -Infinity };
  const [{ mean, standardError }] = batchMeans(
    (length) => [course.advance(length)],
    1,
    patience,
  ).means;
  const found = { growthRate: mean, standardError: Math.max(standardError, drift) };
  return found.standardError <= ROUGH
    ? found
    : { ...found, doubt: "the other species fluctuate too widely or slowly for a close mean" };
}

/** Each species' mean log growth when rare, among others that have settled to the changing years. */
export function invasionThroughYears(
  years: Years<Year>,
  start: readonly Start[],
  run: RunContext,
): Invasion[] {
  const { first } = years;
  const typical = typicalDensities(first);
  const host = hostOf(run);
  function growthAmong(residents: number[], invader: number): RareGrowth {
    // Slightly uneven, because equal species at equal densities would stay in an unstable balance.
    const from = residents.map((s) => everywhere(start[s], typical[s], 1 + 1e-4 * Math.sin(s)));
    const course = new RareCourse(years.start(), [...residents, invader], from, first, host);
    try {
      const found = longRunGrowth(course, years);
      const isGone = (mean: number, k: number): boolean => mean < PRESENT * typical[residents[k]];
      return residents.length > 0 && course.residents().every(isGone)
        ? { ...found, alone: true }
        : found;
    } catch (error) {
      if (!(error instanceof UnboundedGrowth)) throw error;
      return {
        growthRate: NaN,
        doubt: "the other species do not settle (they grow without bound)",
      };
    } finally {
      course.release();
    }
  }
  const settle = (residents: number[]): { growthWhenRare(invader: number): RareGrowth } => ({
    growthWhenRare: (invader) => growthAmong(residents, invader),
  });
  return leaveOneOut(
    { settle },
    first.competitors.map(({ name }) => name),
    run.warn,
    host,
  );
}
