import { parseInput, requireWithin } from "@coexist/core";
import { jacobianOf } from "@coexist/core/internal";
import * as z from "zod";
import { combinations, equilibriaFrom, type Stability } from "../space/equilibria.js";
import { type PerPatch, perPatchSchema } from "../space/per-patch.js";
import { sharesOf } from "./localities.js";
import { type MutualismOptions, readOptions } from "./options.js";

/** Shares at which nothing changes. */
export interface MutualismEquilibrium extends Stability {
  /** For `plant` and then `pair`, the share of the sites in each locality. */
  patchAbundance: number[][];
}

const MOST_SEARCHED = 4;
/** Values of p and q to start from: the first few in a large search, all in a small one. */
const STARTS = [
  [0, 0],
  [0.25, 0.1],
  [0.25, 0.6],
  [0.05, 0.02],
  [0.05, 0.3],
  [0.6, 0.3],
  [0.6, 0.02],
  [0.02, 0.9],
  [0.01, 0.001],
  [0.3, 0.001],
];

const share = perPatchSchema(z.number().min(0));
const sharesSchema = z.object({ plant: share, pair: share });

/** The Jacobian at `shares`. Rows and columns list every locality's p, then every locality's q. */
export function mutualismJacobian(
  options: MutualismOptions,
  shares: { plant: PerPatch; pair: PerPatch },
): number[][] {
  const { dynamics, landscape } = readOptions(options).localities;
  const given = parseInput(sharesSchema, shares, ["shares"]);
  return jacobianOf(dynamics, sharesOf(given, landscape.count, "shares"));
}

/**
 * The equilibria, stable or not, of up to 4 localities, the emptiest first. Newton's method starts
 * from a grid of shares, so the list is not proved complete.
 */
export function mutualismEquilibria(options: MutualismOptions): MutualismEquilibrium[] {
  const { dynamics, landscape } = readOptions(options).localities;
  const { count } = landscape;
  requireWithin(count, MOST_SEARCHED, "patches in a search for all equilibria", ["patches"]);
  const local = count < MOST_SEARCHED ? STARTS : STARTS.slice(0, 6);
  const starts = combinations(Array.from({ length: count }, () => local)).map((chosen) =>
    Float64Array.from([0, 1].flatMap((which) => chosen.map((shares) => shares[which]))),
  );
  const total = ({ patchAbundance: [, pair] }: MutualismEquilibrium): number =>
    pair.reduce((sum, value) => sum + value, 0);
  return equilibriaFrom(dynamics, count, starts)
    .filter(({ patchAbundance: [plant, pair] }) =>
      plant.every((value, i) => value + pair[i] <= 1 + 1e-9),
    )
    .sort((a, b) => total(a) - total(b));
}
