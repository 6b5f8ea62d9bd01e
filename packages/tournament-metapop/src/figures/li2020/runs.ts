import {
  clearlyExceeds,
  columnOf,
  type Estimate,
  estimateMean,
  formatEstimate,
  groupRows,
  type Outcome,
  type Outcomes,
  type Row,
  rowsWhere,
  type Verdict,
} from "@coexist/core/figures";
import { fitPolynomial } from "../polynomial-fit.js";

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
export function overReplicates(runs: Row[], statistic: (runs: Row[]) => number): Estimate {
  return estimateMean(groupRows(runs, "replicate").map(statistic));
}

/** A setting as a chart or a verdict names it. */
export function labelOf(run: Row, keys: readonly string[]): string {
  const labels: Record<string, string> = {
    rates: `${run.rates} rates`,
    habitatLoss: `U = ${run.habitatLoss}`,
  };
  return keys.map((key) => labels[key] ?? run[key]).join(", ");
}

/** Holds if a statistic is clearly on one side of 0 in every case, a case being a value of `keys`. */
export function inEveryCase(
  runs: Row[],
  keys: string[],
  sign: "positive" | "negative",
  name: string,
  statistic: (runs: Row[]) => number,
): Verdict {
  const cases = groupRows(runs, ...keys).map((group) => {
    const estimate = overReplicates(group, statistic);
    const holds = sign === "positive" ? clearlyExceeds(estimate, 0) : clearlyExceeds(0, estimate);
    return {
      holds,
      value: estimate.value,
      text: `${formatEstimate(estimate, 2)} (${labelOf(group[0], keys)})`,
    };
  });
  const holding = cases.filter(({ holds }) => holds).length;
  const ranked = cases.toSorted((a, b) => a.value - b.value).map(({ text }) => text);
  const values =
    cases.length > 4
      ? `from ${ranked[0]} to ${ranked.at(-1)}`
      : cases.map(({ text }) => text).join(", ");
  return {
    holds: holding === cases.length && holding > 0,
    measured: `${name} is clearly ${sign} in ${holding} of ${cases.length} cases: ${values}`,
  };
}
