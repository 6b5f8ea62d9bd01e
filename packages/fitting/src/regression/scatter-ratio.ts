import type { Plant } from "../data/plant.js";
import type { Curve } from "../schema.js";
import { logShare } from "./curves.js";
import type { Design } from "./design.js";

/** Pearson's statistic over its degrees of freedom: near 1 if the seeds are Poisson. */
export function scatterRatio(
  { plants, design }: { plants: readonly Plant[]; design: Design },
  curve: Curve,
  estimates: readonly number[],
): number {
  const [fecundity, ...rest] = estimates;
  const effects = new Map(design.neighbours.map((name, j) => [name, rest[j]]));
  const squares = plants.reduce((sum, { seeds, exposure, neighbours }) => {
    const crowding = neighbours.reduce(
      (total, [name, n]) => total + n * Number(effects.get(name)),
      0,
    );
    const mean = exposure * fecundity * Math.exp(logShare(curve, crowding, rest[effects.size]));
    return sum + (seeds === 0 ? mean : (seeds - mean) ** 2 / mean);
  }, 0);
  return squares / (plants.length - estimates.length);
}
