import { parseInput } from "@coexist/core";
import * as z from "zod";
import type { MutualismRates } from "./options.js";

/** The two equilibria of an isolated locality at which the mutualists are present. */
export interface AlleeThreshold {
  /** The share p of lone plants at both: e2 / cq. */
  plant: number;
  /** The share q of pairs at the saddle. With p as above, fewer decline and more increase. */
  threshold: number;
  /** The share q of pairs at the stable equilibrium. */
  stable: number;
}

const ratesSchema = z.strictObject({
  plantColonization: z.number().min(0).default(2),
  pollinatorColonization: z.number().min(0).default(2),
  plantExtinction: z.number().min(0).default(0.3),
  pairExtinction: z.number().min(0).default(0.5),
});

/**
 * The roots of `cp·q·(1 − p − q) = e2·q + e1·p` at `p = e2 / cq`. Undefined if there are none: an
 * isolated locality then loses its mutualists from any start.
 */
export function alleeThreshold(rates: MutualismRates = {}): AlleeThreshold | undefined {
  const { plantColonization, pollinatorColonization, plantExtinction, pairExtinction } = parseInput(
    ratesSchema,
    rates,
  );
  const plant = pairExtinction / pollinatorColonization;
  const sum = 1 - plant - pairExtinction / plantColonization;
  const product = (plantExtinction * plant) / plantColonization;
  const stable = (sum + Math.sqrt(sum ** 2 - 4 * product)) / 2;
  return stable > 0 ? { plant, threshold: product / stable, stable } : undefined;
}

/**
 * The dispersal I of surplus emigrants above which an empty locality, linked to one full locality
 * with the same rates, increases when rare: `cq·I·q > e1·e2 / (cp − e2)`. Infinity if no locality
 * can be full. A value above 1 is out of reach too.
 */
export function rescueThreshold(rates: MutualismRates = {}): number {
  const full = alleeThreshold(rates);
  if (!full) return Infinity;
  const { plantColonization, pollinatorColonization, plantExtinction, pairExtinction } =
    ratesSchema.parse(rates);
  const needed = (plantExtinction * pairExtinction) / (plantColonization - pairExtinction);
  return needed / (pollinatorColonization * full.stable);
}
