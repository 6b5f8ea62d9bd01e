import type { Invasion, RunContext } from "@coexist/core";
import { invasionOf } from "../bh-local/invasion.js";
import { mapYears, type Years } from "../years/years.js";
import { readOptions, type StochasticOptions } from "./options.js";
import type { Patch } from "./patch.js";

/** The analyses of `bh-local`, in the limit of a large area. */
export function meanFieldInvasion(
  years: Years<Patch>,
  run: RunContext,
  wanted: readonly string[],
): ReturnType<typeof invasionOf> {
  return invasionOf(
    mapYears(years, (patch) => patch.meanField()),
    run,
    wanted,
  );
}

/** Each species' mean log growth when rare, among the others in the limit of a large area. */
export function stochasticInvasion(options: StochasticOptions): Invasion[] {
  const { years, context } = readOptions(options);
  return meanFieldInvasion(years, context, ["invasion"]).invasion ?? [];
}
