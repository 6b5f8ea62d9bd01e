import type { Assembly } from "@coexist/core";
import { assemble } from "@coexist/core/internal";
import { refusalsUnderYears } from "../years/refusals.js";
import { type LocalOptions, readSteadyOptions } from "./options.js";
import { communitiesOf } from "./residents/communities.js";

/** The invasion graph: who ends up together, and whether the order of arrival matters. Exact unless individuals vary. */
export function localAssembly(options: LocalOptions): Assembly {
  const { community } = readSteadyOptions(options, refusalsUnderYears.assembly);
  return assemble(community.names, communitiesOf(community));
}
