import { columnOf, groupRows, type Outcome, type Row } from "@coexist/core/figures";
import {
  type CurvePoint,
  type Measure,
  normalMeasure,
  sampleMean,
  sampleShare,
} from "@coexist/core/internal";
import { project } from "../../bh-local/project.js";
import { readOptions, type StochasticOptions } from "../../bh-stochastic/options.js";
import { expectedSquareRoot } from "../../bh-stochastic/square-root-growth.js";
import { type Listed, type Level, levelsOf, paramsAt } from "./variance-levels.js";

export const INVADER_SEEDS = "species.B.initial";

const optionsOf = (outcome: Outcome, variance: number = 0): Listed<StochasticOptions> =>
  paramsAt<StochasticOptions>(outcome, variance);

/** B's mean offspring μ among A's initial seeds, and what equation 7 takes from it at each N. */
export function predictedLoss(
  outcome: Outcome,
  variance: number,
): { growth: number; lossAt(seeds: number): number } {
  const community = readOptions(optionsOf(outcome, variance)).patch.meanField();
  const residents = community.initial.with(1, 0);
  const growth = community.growthFactors(residents)[1];
  const crowding = community.competition.meanCoefficient(1, 0) * community.plantsFrom(residents)[0];
  const { fecundity, germination } = community.species[1];
  const root = (seeds: number): number =>
    expectedSquareRoot({ seeds, fecundity, germination, crowding });
  return { growth, lossAt: (seeds) => growth - root(seeds) ** 2 / seeds };
}

/** μ − (mean of √N′)² / N in the runs of one year, for each N. */
export function simulatedLoss(outcome: Outcome, { variance, rows }: Level): CurvePoint[] {
  const { growth } = predictedLoss(outcome, variance);
  return groupRows(rows, INVADER_SEEDS).map((runs) => {
    const seeds = Number(runs[0][INVADER_SEEDS]);
    const { value, standardError, bound } = sampleMean(columnOf(runs, "abundance").map(Math.sqrt));
    return {
      x: seeds,
      value: growth - value ** 2 / seeds,
      standardError: (2 * value * standardError) / seeds,
      bound: (deviates) => growth - Math.max(0, bound(-deviates)) ** 2 / seeds,
    };
  });
}

/** The median, with a standard error from the order statistics of its 95% interval. */
function estimateMedian(values: number[]): Measure {
  const sorted = Float64Array.from(values).sort();
  const last = sorted.length - 1;
  const rank = (offset: number): number =>
    sorted[Math.min(last, Math.max(0, Math.round(last / 2 + offset)))];
  const reach = Math.sqrt(sorted.length);
  // Counts are whole, so a median is known to no better than its rounding.
  const standardError = Math.max((rank(reach) - rank(-reach)) / 4, Math.sqrt(1 / 12));
  // The order statistics of fewer runs span no such interval.
  return normalMeasure({
    value: rank(0),
    standardError: sorted.length < 9 ? Infinity : standardError,
  });
}

function arrivalOf(outcome: Outcome): number {
  const { species, arrival = 0 } = optionsOf(outcome);
  return species[1].arrival ?? arrival;
}

/** B's median number of seeds in each year since it arrived. */
export function medianCourse(outcome: Outcome, rows: Row[]): CurvePoint[] {
  const arrival = arrivalOf(outcome);
  return groupRows(rows, "time")
    .map((year) => ({
      x: Number(year[0].time) - arrival,
      ...estimateMedian(columnOf(year, "abundance")),
    }))
    .filter(({ x }) => x >= 0);
}

/** B's number of seeds in each of `years` after it arrives, by equation 1. */
export function deterministicCourse(outcome: Outcome, years: number): number[] {
  const options = optionsOf(outcome);
  const community = readOptions(options).patch.meanField();
  const course: number[] = [];
  project(community, years, {
    every: 1,
    observe: (_, densities) => course.push(densities[1] * (options.area ?? 1)),
  });
  return course;
}

/** The share of runs in which B reaches half of its equilibrium beside A, for each variance. */
export function invasionSuccess(outcome: Outcome): CurvePoint[] {
  const equilibrium = deterministicCourse(outcome, 5000)[5000];
  // An equilibrium below one seed is exclusion: no run counts as established.
  const needed = equilibrium < 1 ? Infinity : equilibrium / 2;
  return levelsOf(outcome, "results", { species: "B" }).map(({ variance, rows }) => ({
    x: variance,
    ...sampleShare(columnOf(rows, "peak").map((peak) => peak >= needed)),
  }));
}
