import type { Invasion } from "@coexist/core";
import { invasionOf } from "../bh-local/invasion.js";
import { readOptions, type StochasticOptions } from "./options.js";

/** Each species' log growth when rare, at the others' deterministic equilibrium. */
export function stochasticInvasion(options: StochasticOptions): Invasion[] {
  const { patch, context } = readOptions(options);
  return invasionOf(patch.meanField(), context.warn);
}
