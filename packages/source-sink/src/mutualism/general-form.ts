import type { LocalRules } from "./dynamics.js";

/**
 * The lecture's general form: `dp/dt = f − g − e1` and `dq/dt = g − e2`, where p is the share of
 * sites with the plant alone and q the share with the pair. `patch` counts from 0.
 */
export interface MutualismFunctions {
  /** f: empty sites that gain a plant, per unit of time. */
  plantProduction(plant: number, pair: number, patch: number): number;
  /** g: lone plants that gain a pollinator. `neighbours` is the mean q of the linked localities. */
  pairProduction(plant: number, pair: number, neighbours: number, patch: number): number;
  /** e1: lone plants lost. It must be 0 when there are none. */
  plantLoss(plant: number, patch: number): number;
  /** e2: pairs lost. It must be 0 when there are none. */
  pairLoss(pair: number, patch: number): number;
}

export const functionNames = [
  "plantProduction",
  "pairProduction",
  "plantLoss",
  "pairLoss",
] as const;

const DIFFERENCE = 1e-6;

function finite(
  value: number,
  name: keyof MutualismFunctions,
  plant: number,
  pair: number,
): number {
  if (Number.isFinite(value)) return value;
  throw new Error(
    `${name} returned ${value} at plant = ${plant}, pair = ${pair}; it must return a finite number`,
  );
}

/** Rules from a user's functions, which are never asked about a negative share. */
export function generalRules(functions: MutualismFunctions, count: number): LocalRules {
  const change: LocalRules["change"] = (plant, pair, visitors, patch, into) => {
    const p = Math.max(0, plant);
    const q = Math.max(0, pair);
    const neighbours = Math.max(0, visitors);
    const f = finite(functions.plantProduction(p, q, patch), "plantProduction", p, q);
    const g = finite(functions.pairProduction(p, q, neighbours, patch), "pairProduction", p, q);
    into[0] = f - g - finite(functions.plantLoss(p, patch), "plantLoss", p, q);
    into[1] = g - finite(functions.pairLoss(q, patch), "pairLoss", p, q);
  };
  const [here, near, far] = [0, 0, 0].map(() => new Float64Array(2));
  return {
    emigration: new Float64Array(count).fill(1),
    change,
    // One-sided differences of second order, which stay clear of negative shares.
    slopes(plant, pair, visitors, patch, into) {
      change(plant, pair, visitors, patch, here);
      for (let by = 0; by < 3; by++) {
        const [dp, dq, dv] = [0, 1, 2].map((which) => (which === by ? DIFFERENCE : 0));
        change(plant + dp, pair + dq, visitors + dv, patch, near);
        change(plant + 2 * dp, pair + 2 * dq, visitors + 2 * dv, patch, far);
        for (let of = 0; of < 2; of++) {
          into[3 * of + by] = (4 * (near[of] - here[of]) - (far[of] - here[of])) / (2 * DIFFERENCE);
        }
      }
    },
  };
}
