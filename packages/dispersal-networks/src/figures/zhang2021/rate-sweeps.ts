import type { Scenario } from "@coexist/core";
import type { Axis, Outcome } from "@coexist/core/figures";
import { experiment, kindPath, kinds, type Size, usualRate } from "./experiment.js";

/** Figures 2 and 4 vary one rate relative to the other. */
export const rates = ["extinction", "colonization"] as const;
export type Rate = (typeof rates)[number];

const ratios = {
  published: { extinction: [0.5, 1, 1.5, 2, 3, 4, 6], colonization: [0.25, 0.5, 1, 2, 4, 8] },
  quick: { extinction: [0.5, 1, 3, 6], colonization: [0.25, 1, 8] },
};

export const ratioAxes: Record<Rate, Axis> = {
  extinction: { title: "Relative extinction, e/c" },
  colonization: { title: "Relative colonization, c/e", scale: "log" },
};

/** One scenario for each rate, under the rate's name. */
export function rateSweeps(size: Size, species: unknown): Record<Rate, Scenario> {
  const sweepOf = (rate: Rate): Scenario => {
    const values = ratios[size][rate].map((ratio) => Number((ratio * usualRate).toPrecision(6)));
    return experiment(size, 100, { species }, { sweep: { [kindPath]: kinds, [rate]: values } });
  };
  return { extinction: sweepOf("extinction"), colonization: sweepOf("colonization") };
}

/** The rate that stays fixed while `rate` is varied. */
export function otherRate({ scenario }: Outcome, rate: Rate): number {
  return Number(scenario.params[rate === "extinction" ? "colonization" : "extinction"]);
}
