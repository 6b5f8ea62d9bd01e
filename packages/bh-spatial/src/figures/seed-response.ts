import { meanOf, quadratureRule, type Varying } from "@coexist/core";
import type { Datum } from "@coexist/core/figures";

/** How one species' seed production depends on the trait that varies among its individuals. */
export interface Response {
  trait: Varying;
  seedsAt(value: number): number;
}

export const atMean = ({ trait, seedsAt }: Response): Datum => ({
  x: meanOf(trait),
  y: seedsAt(meanOf(trait)),
});

/** The stretch of the curve on which nearly all individuals lie. */
export function stretchOf({ trait, seedsAt }: Response): Datum[] {
  const { nodes, weights } = quadratureRule(trait, 3);
  return [...nodes].filter((_, k) => weights[k] > 1e-3).map((x) => ({ x, y: seedsAt(x) }));
}

/** The probability density of seed production, from the quadrature rule of the trait. */
export function seedDensity({ trait, seedsAt }: Response): Datum[] {
  const { nodes, weights } = quadratureRule(trait, 3);
  const kept = [...nodes.keys()].filter((k) => weights[k] > 2e-5);
  const seeds = kept.map((k) => seedsAt(nodes[k]));
  return kept
    .slice(1, -1)
    .map((k, at) => ({
      x: seeds[at + 1],
      y: (2 * weights[k]) / Math.abs(seeds[at + 2] - seeds[at]),
    }))
    .filter(({ y }) => y < Infinity);
}
