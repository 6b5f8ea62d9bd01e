import { type Random, samplePoisson } from "@coexist/core";
import { BAND, type Workspace } from "./workspace.js";

/** Up to this mean, the kernel's adding up of probabilities is quicker than `samplePoisson`. */
const MOST_INVERTED = 40;

/** What replaces each mean in a layer by a Poisson draw, and returns the highest: assembly/counts.ts. */
export function mountCounts(workspace: Workspace): (layer: number, random: Random) => number {
  const { sites, threads, bands } = workspace;
  const room = workspace.allocate(3 * threads * (BAND + 8));
  const record = workspace.allocate(4);
  const invert = workspace.task("drawCounts", bands, record);
  return (layer, random) => {
    workspace.record(
      [MOST_INVERTED],
      [random.int32(), random.int32(), layer, 8 * sites, room],
      record,
    );
    let peak = invert();
    if (peak < MOST_INVERTED) return peak;
    const { numbers } = workspace;
    for (let at = layer / 8, end = at + sites; at < end; at++) {
      if (numbers[at] < 0)
        peak = Math.max(peak, (numbers[at] = samplePoisson(random, -numbers[at])));
    }
    return peak;
  };
}
