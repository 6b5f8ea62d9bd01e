import type { Scenario } from "@coexist/core";
import { interactionKinds } from "../../dynamics/community.js";
import { equalRates, variedRates } from "../../vital-rates.js";

export type Size = "published" | "quick";

export const habitatLosses = [0, 0.25, 0.5, 0.75];
export const spread = "tournament.spread";
/** A change in the surviving share that counts as none: two or three species of 50. */
export const SLIGHT = 0.05;

/** `count` steps from 0 to `last`, as the decimals that one would type. */
export function stepsTo(last: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, step) => Number(((last * step) / count).toFixed(6)));
}

/** The paper's experiment, run with varied and with equal rates, under both kinds of contest. */
export function experiment(
  size: Size,
  tournament: object,
  sweep: Scenario["sweep"],
): Record<"varied-rates" | "equal-rates", Scenario> {
  const withRates = (rates: object): Scenario => ({
    model: "tournament-metapop",
    seed: 2020,
    replicates: size === "published" ? 20 : 3,
    params: { duration: size === "published" ? 20_000 : 2000, species: 50, tournament, ...rates },
    sweep: { interactions: [...interactionKinds], ...sweep },
  });
  return { "varied-rates": withRates(variedRates), "equal-rates": withRates(equalRates) };
}
