import type { Scenario } from "@coexist/core";
import type { Axis, Outcome } from "@coexist/core/figures";
import { experiment, kindPath, kinds, longRun, type Size, usualRate } from "./experiment.js";

/** Figures 2 and 4 vary one rate relative to the other. */
export const rates = ["extinction", "colonization"] as const;
export type Rate = (typeof rates)[number];

const ratios = {
  published: {
    extinction: [0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6],
    colonization: [0.25, 0.35, 0.5, 0.7, 1, 1.5, 2, 3, 5, 8],
  },
  quick: { extinction: [0.5, 1, 3, 6], colonization: [0.25, 1, 8] },
};

export const ratioAxes: Record<Rate, Axis> = {
  extinction: { title: "Relative extinction, e/c" },
  colonization: { title: "Relative colonization, c/e", scale: "log" },
};

/** The scenario that varies extinction on the lattice, where exclusion is slowest, for longer. */
export const LONG_LATTICE = "lattice-long";

/** One scenario for each rate, under the rate's name, and `LONG_LATTICE`. */
export function rateSweeps(
  size: Size,
  species: unknown,
  replicates: number,
): Record<string, Scenario> {
  const sweepOf = (rate: Rate, ofKinds: string[], params: Scenario["params"] = {}): Scenario => {
    const values = ratios[size][rate].map((ratio) => Number((ratio * usualRate).toPrecision(6)));
    const sweep = { [kindPath]: ofKinds, [rate]: values };
    return experiment(size, replicates, { species, ...params }, { sweep });
  };
  return {
    extinction: sweepOf("extinction", kinds),
    colonization: sweepOf("colonization", kinds),
    [LONG_LATTICE]: sweepOf("extinction", ["lattice"], longRun(size)),
  };
}

/** The rate that stays fixed while `rate` is varied. */
export function otherRate({ scenario }: Outcome, rate: Rate): number {
  return Number(scenario.params[rate === "extinction" ? "colonization" : "extinction"]);
}

/** The scenario in which a kind of network is nearest to the paper's "steady state". */
export function steadiest(rate: Rate, kind: string): string {
  return rate === "extinction" && kind === "lattice" ? LONG_LATTICE : rate;
}
