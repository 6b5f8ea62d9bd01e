import type { Observer, PatchState } from "@coexist/core";
import type { Competitor } from "../competitor.js";
import type { Landscape } from "../landscape/landscape.js";
import { kernelLattice } from "./kernel-lattice.js";
import { referenceLattice } from "./reference-lattice.js";

export const engines = ["kernel", "reference"] as const;
export type Engine = (typeof engines)[number];

/** A population has outgrown the numbers that can be represented. */
export class UnboundedGrowth extends Error {
  constructor(species: string, step: number) {
    super(
      `the density of ${species} is too large to compute at step ${step}; nothing limits a species whose effect is 0, or too many of whose individuals have a sensitivity at or near 0`,
    );
  }
}

/** Below this density, no product or sum in the next step can overflow. */
function ceilingOf({ bestQuality }: Landscape, competitors: readonly Competitor[]): number {
  const factors = competitors.map(({ fertility, impact }) =>
    Math.max(fertility * bestQuality, impact),
  );
  return 1e300 / Math.max(1, ...factors);
}

/** Each species' final mean density, and its density in each cell. */
export function runLattice(
  landscape: Landscape,
  competitors: readonly Competitor[],
  steps: number,
  { observer, engine = "kernel" }: { observer?: Observer; engine?: Engine } = {},
): { abundance: number[]; density: Float64Array[] } {
  const lattice =
    (engine === "kernel" && kernelLattice(landscape, competitors)) ||
    referenceLattice(landscape, competitors);
  const ceiling = ceilingOf(landscape, competitors);
  const means = (): number[] => competitors.map((_, s) => lattice.mean(s));
  const maps = (): Float64Array[] => competitors.map((_, s) => lattice.density(s));
  const patchState = (): PatchState => ({
    space: { kind: "grid", grid: landscape.grid },
    abundance: maps(),
  });
  try {
    for (let time = 0; time <= steps; time++) {
      if (time > 0) lattice.step();
      for (let s = 0; s < competitors.length; s++) {
        if (lattice.peak(s) >= ceiling) throw new UnboundedGrowth(competitors[s].name, time);
      }
      if (observer && (time % observer.every === 0 || time === steps)) {
        observer.observe(time, means(), patchState);
      }
    }
    return { abundance: means(), density: maps() };
  } finally {
    lattice.release?.();
  }
}
