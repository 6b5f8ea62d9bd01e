import {
  columnOf,
  estimateMean,
  formatEstimate,
  groupRows,
  type Outcome,
  type Outcomes,
  type Row,
  rowsWhere,
  type Verdict,
} from "@coexist/core/figures";
import { allOf, exceeds, liesWithin, type Measure, sampleMean } from "@coexist/core/internal";
import { fitPolynomial } from "../polynomial-fit.js";
import { spread } from "./design.js";

/** The rows of runs.csv, each with the settings that were not swept and its surviving `share`. */
export function runsOf({ scenario, table }: Outcome, rates: string): Row[] {
  const runs = table("runs");
  const { habitatLoss = 0, interactions = "pairwise", species } = scenario.params;
  return runs.map((run) => {
    const pool = Number(
      run.species ??
        (typeof species === "number" ? species : table("results").length / runs.length),
    );
    const settings = { habitatLoss: Number(habitatLoss), interactions: String(interactions) };
    return {
      ...settings,
      ...run,
      rates,
      pool,
      log10_species: Math.log10(pool),
      share: Number(run.richness) / pool,
    };
  });
}

/** The runs of both scenarios of an `experiment`, or of the one with these rates. */
export function allRuns(outcomes: Outcomes, ...rates: ("varied" | "equal")[]): Row[] {
  const wanted = rates.length > 0 ? rates : ["varied", "equal"];
  return wanted.flatMap((kind) => runsOf(outcomes[`${kind}-rates`], kind));
}

/** The runs in the lowest or highest fifth of a column's range. */
export function endOf(runs: Row[], key: string, end: "low" | "high"): Row[] {
  const values = [...new Set(columnOf(runs, key))];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const edge = end === "low" ? low : high;
  return runs.filter((run) => Math.abs(Number(run[key]) - edge) <= (high - low) / 5 + 1e-9);
}

function meanShare(runs: Row[]): number {
  return estimateMean(columnOf(runs, "share")).value;
}

/** How much more of the species survive in the runs that match `more` than in those that match `less`. */
export function gain(runs: Row[], more: Row, less: Row): number {
  return meanShare(rowsWhere(runs, more)) - meanShare(rowsWhere(runs, less));
}

export function higherOrderGain(runs: Row[]): number {
  return gain(runs, { interactions: "higher-order" }, { interactions: "pairwise" });
}

export function slopeOn(key: string): (runs: Row[]) => number {
  return (runs) => fitPolynomial(columnOf(runs, key), columnOf(runs, "share"), 1).slopeAt(0);
}

/** A replicate meets the same draws at every point of a sweep, so only replicates are independent. */
function overReplicates(runs: Row[], statistic: (runs: Row[]) => number): Measure {
  return sampleMean(groupRows(runs, "replicate").map(statistic));
}

/** A setting as a chart or a verdict names it. */
export function labelOf(run: Row, keys: readonly string[]): string {
  const labels: Record<string, string> = {
    rates: `${run.rates} rates`,
    habitatLoss: `U = ${run.habitatLoss}`,
    [spread]: `spread ${run[spread]}`,
  };
  return keys.map((key) => labels[key] ?? run[key]).join(", ");
}

/** What a statistic should be: on one side of 0, near it, or below some other value. */
type Expectation = "positive" | "negative" | { within: number } | { below: number };

function judge(measure: Measure, expected: Expectation): [wording: string, verdict: Verdict] {
  if (expected === "positive") return [expected, exceeds(measure, 0)];
  if (expected === "negative") return [expected, exceeds(0, measure)];
  return "within" in expected
    ? [`within ${expected.within} of 0`, liesWithin(measure, 0, expected.within)]
    : [`below ${expected.below}`, exceeds(expected.below, measure)];
}

/** Holds if a statistic is as expected in every case, a case being a value of `keys`. */
export function inEveryCase(
  runs: Row[],
  keys: string[],
  expected: Expectation,
  name: string,
  statistic: (runs: Row[]) => number,
  measureOf: typeof overReplicates = overReplicates,
): Verdict {
  const cases = groupRows(runs, ...keys).map((group) => {
    const measure = measureOf(group, statistic);
    const [wording, verdict] = judge(measure, expected);
    const text = `${formatEstimate(measure, 2)} (${labelOf(group[0], keys)})`;
    return { ...verdict, wording, value: measure.value, text };
  });
  const [holding, unclear] = (["holds", "unclear"] as const).map(
    (key) => cases.filter((one) => one[key]).length,
  );
  const against = cases.length - holding - unclear;
  const ranked = cases.toSorted((a, b) => a.value - b.value).map(({ text }) => text);
  const values =
    cases.length > 4
      ? `from ${ranked[0]} to ${ranked.at(-1)}`
      : cases.map(({ text }) => text).join(", ");
  const tally = `${holding} of ${cases.length} cases${against > 0 ? `, and clearly not in ${against}` : ""}`;
  return allOf(cases, `${name} is clearly ${cases[0].wording} in ${tally}: ${values}`);
}
