import { batchMeans, settleMap } from "@coexist/core/internal";
import { patienceFor } from "../../years/patience.js";
import type { Years } from "../../years/years.js";
import type { Community } from "../community.js";
import { UNBOUNDED } from "../project.js";
import { equilibriaOf } from "./equilibrium.js";
import { Trajectory, type Visitor } from "./trajectory.js";

/** A lower mean density is that of a species on its way out. */
const PRESENT = 1e-9;
/** What `settleMap` leaves of a species that has lost. */
const TRACE = 1e-30;
const LONGEST_CYCLE = 256;
const MOST_YEARS = 2 ** 25;

/** Residents in the long run: at rest, on a cycle, in chaos, or tossed by the years. */
export interface Orbit {
  members: number[];
  /** Each species' mean log growth there. The error is absent where the mean is exact. */
  rates: { growthRate: number; standardError?: number }[];
  /** The number of years that the means are taken over: 1 at an equilibrium. */
  length: number;
  /** Shows those years again. */
  replay(visit: Visitor): void;
}

export type NoOrbit = "undefined" | "unbounded" | "cycle";

/** Each species' log growth, then each one's density, summed over further years. */
function addUp(path: Trajectory, years: number, also?: Visitor): Float64Array {
  const count = path.logs.length;
  const sums = new Float64Array(2 * count);
  path.advance(years, (year, seeds, rates) => {
    for (let i = 0; i < count; i++) {
      sums[i] += rates[i];
      sums[count + i] += seeds[i];
    }
    also?.(year, seeds, rates);
  });
  return path.failure ? sums.fill(NaN) : sums;
}

function exactOrbit(begin: () => Trajectory, length: number): Orbit {
  const sums = addUp(begin(), length);
  const all = Array.from({ length: sums.length / 2 }, (_, i) => i);
  return {
    members: all.filter((i) => sums[all.length + i] >= PRESENT * length),
    rates: all.map((i) => ({ growthRate: sums[i] / length })),
    length,
    replay: (visit) => begin().advance(length, visit),
  };
}

/** Where whole periods bring the residents back to the same densities, also after a slow drift. */
function restOver(
  years: Years<Community>,
  period: number,
  start: Float64Array,
): Float64Array | NoOrbit {
  const growthFactors = (seeds: Float64Array, into: Float64Array = seeds.slice()): Float64Array => {
    const sums = addUp(new Trajectory(years.start(), seeds), period);
    for (let i = 0; i < into.length; i++) into[i] = Math.exp(Math.max(-600, sums[i]));
    return into;
  };
  const rest = settleMap(period === 1 ? years.first : { growthFactors }, start, UNBOUNDED);
  return typeof rest === "string" ? rest : rest.map((seeds) => (seeds > TRACE ? seeds : 0));
}

/** The years after which each resident is back where it was, or has only faded further. */
function cycleLength(path: Trajectory, period: number): number | undefined {
  const before = path.logs.slice();
  const peaks = new Float64Array(before.length);
  const isBack = (log: number, i: number): boolean =>
    Math.abs(log - before[i]) < 1e-10 || (log <= before[i] && peaks[i] < 1e-15);
  for (let length = period; length <= Math.max(LONGEST_CYCLE, 4 * period); length += period) {
    path.advance(period, (_, seeds) => seeds.forEach((n, i) => (peaks[i] = Math.max(peaks[i], n))));
    if (!path.failure && path.logs.every(isBack)) return length;
  }
  return undefined;
}

function estimatedOrbit(
  begin: () => Trajectory,
  years: Years<Community>,
  residents: number[],
): Orbit | NoOrbit {
  const path = begin();
  const count = path.logs.length;
  const troughs = new Float64Array(count);
  let worstYear = 0;
  const sound: Visitor = (_year, _seeds, rates) => {
    for (const i of residents) {
      troughs[i] = Math.min(troughs[i], path.logs[i]);
      if (rates[i] > -Infinity) worstYear = Math.min(worstYear, rates[i]);
    }
  };
  const { means, steps } = batchMeans(
    (length) => addUp(path, length, years.period ? sound : undefined),
    count,
    patienceFor(years, years.period ? MOST_YEARS / 128 : MOST_YEARS),
  );
  if (path.failure) return path.failure;
  const members = residents.filter((i) => means[count + i].recent >= PRESENT);
  // On a heteroclinic cycle the troughs deepen without end, and the means have no limit.
  const sinks = members.some((i) => troughs[i] < 10 * years.spell * worstYear - 100);
  const returns = residents.some(
    (i) => !members.includes(i) && means[i].mean > 4 * means[i].standardError,
  );
  if (sinks || returns) return "cycle";
  return {
    members,
    rates: means
      .slice(0, count)
      .map(({ mean, standardError }) => ({ growthRate: mean, standardError })),
    length: steps,
    replay: (visit) => begin().advance(steps, visit),
  };
}

/** What the residents come to from `start`, or why they come to nothing that can be averaged. */
export function findOrbit(years: Years<Community>, start: Float64Array): Orbit | NoOrbit {
  const { period, first } = years;
  const residents = [...start.keys()].filter((i) => start[i] > 0);
  const mayOvershoot = first.competition.curves.some((curve) => curve.overcompensates);
  const cannotRest = (): boolean =>
    residents.length === 1 &&
    !first.competition.varies &&
    equilibriaOf(first)(residents)?.response() === "overshoot";
  if (period && (!mayOvershoot || (period === 1 && !cannotRest()))) {
    const rest = restOver(years, period, start);
    if (typeof rest !== "string")
      return exactOrbit(() => new Trajectory(years.start(), rest), period);
    if (rest !== "cycle") return rest;
  }
  const { settling } = patienceFor(years, MOST_YEARS);
  const begin = (): Trajectory => new Trajectory(years.start(), start).advance(settling);
  const length = period && cycleLength(begin(), period);
  return length ? exactOrbit(begin, length) : estimatedOrbit(begin, years, residents);
}
