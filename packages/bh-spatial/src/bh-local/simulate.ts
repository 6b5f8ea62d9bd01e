import { recordRun, type SimulationResult } from "@coexist/core";
import { type LocalOptions, readOptions } from "./options.js";
import { project } from "./project.js";

/** A run of `bh-local`. Abundance is the density of seeds. */
export type LocalResult = SimulationResult;

/** Projects annual plants in one patch (Hart et al. 2016, equations 1 to 5). */
export function simulateLocal(options: LocalOptions): LocalResult {
  const { community, ...call } = readOptions(options);
  const { steps, threshold } = call.params;
  const [result] = recordRun(
    call,
    { species: community.names, duration: steps },
    ({ observer }) => {
      const abundance = project(community, steps, observer);
      return { abundance, persists: Array.from(abundance, (n) => n > threshold) };
    },
  );
  return result;
}
