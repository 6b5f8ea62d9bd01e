import type { Scenario, SweepRange } from "@coexist/core";
import { chenLandscape, chenSpecies } from "../../bh-spatial/chen-species.js";

export const landscapes = { random: chenLandscape(0), autocorrelated: chenLandscape(0.75) };

/** The paper's reference case. Edges absorb, as in the authors' script; their text says a torus. */
export function chenScenario(
  replicates: number,
  params: Scenario["params"],
  rest: Partial<Scenario> = {},
): Scenario {
  const reference = {
    steps: 1000,
    threshold: 2,
    landscape: landscapes.random,
    boundary: "absorbing",
    dispersal: 0.01,
    initial: 175,
    species: chenSpecies(),
  };
  return {
    model: "bh-spatial",
    seed: 2020,
    replicates,
    params: structuredClone({ ...reference, ...params }),
    ...rest,
  };
}

/** One trait, swept over the same range for A and for B. */
export interface Plane {
  trait: string;
  title: string;
  range: SweepRange;
}

export const variancePlane: Plane = {
  trait: "sensitivity.variance",
  title: "Variance of sensitivity",
  range: { from: 2e-6, to: 1e-4 },
};

export const dispersalPlane: Plane = {
  trait: "dispersal",
  title: "Dispersal",
  range: { from: 0.004, to: 0.2 },
};

export const pathsOf = ({ trait }: Plane): [string, string] => [
  `species.A.${trait}`,
  `species.B.${trait}`,
];

/** `fine` is the number of values at published size: 50 in the authors' script, 20 in their table 1. */
export function planeScenario(
  plane: Plane,
  size: "published" | "quick",
  params: Scenario["params"],
  fine: number = 50,
): Scenario {
  const [count, replicates] = size === "published" ? [fine, 50] : [fine < 50 ? 5 : 9, 5];
  const sweep = Object.fromEntries(pathsOf(plane).map((path) => [path, { ...plane.range, count }]));
  return chenScenario(replicates, params, { sweep });
}
