import type { Invasion } from "@coexist/core";
import { invasionRates } from "./analysis/invader-growth.js";
import { type NetworksOptions, readOptions } from "./options.js";

/**
 * Each species' log growth in a step when rare among the settled others, with its standard error,
 * estimated from many introductions into a few patches. `steps` plays no part.
 */
export function networksInvasion(options: NetworksOptions): Invasion[] {
  const { community, names, context } = readOptions(options);
  return invasionRates(community, names, context);
}
