import { InputError } from "@coexist/core";
import type { Landscape } from "../space/landscape.js";
import { joinSpecies, perPatch } from "../space/per-patch.js";
import type { PatchSystem } from "../space/run-patches.js";
import { type LocalRules, MutualismDynamics } from "./dynamics.js";
import type { Params } from "./parameters.js";

/** Plants and pollinators in a landscape, ready to run. */
export interface Localities extends PatchSystem {
  dynamics: MutualismDynamics;
  rules: LocalRules;
}

/**
 * Our reconstruction of the lecture's general form:
 * dp/dt = cp·q·(1 − p − q) − G − e1·p and dq/dt = G − e2·q, where G = cq·p·(k·q + visitors).
 */
export function reconstructedRules(params: Params, { count, mixing }: Landscape): LocalRules {
  const [seeding, settling, plantLoss, pairLoss, emigration] = (
    [
      "plantColonization",
      "pollinatorColonization",
      "plantExtinction",
      "pairExtinction",
      "dispersal",
    ] as const
  ).map((key) => perPatch(params[key], count, [key]));
  const staying = emigration.map((share, i) =>
    params.emigrants === "breeders" ? 1 - share * mixing.sends[i] : 1,
  );
  return {
    emigration,
    change(plant, pair, visitors, i, into) {
      const pollination = settling[i] * plant * (staying[i] * pair + visitors);
      into[0] = seeding[i] * pair * (1 - plant - pair) - pollination - plantLoss[i] * plant;
      into[1] = pollination - pairLoss[i] * pair;
    },
    slopes(plant, pair, visitors, i, into) {
      const byPlant = settling[i] * (staying[i] * pair + visitors);
      const byVisitors = settling[i] * plant;
      const byPair = staying[i] * byVisitors;
      into[0] = -seeding[i] * pair - byPlant - plantLoss[i];
      into[1] = seeding[i] * (1 - plant - 2 * pair) - byPair;
      into[2] = -byVisitors;
      into[3] = byPlant;
      into[4] = byPair - pairLoss[i];
      into[5] = byVisitors;
    },
  };
}

/** Checks shares of sites, and joins them into a state. */
export function sharesOf(given: Params["initial"], count: number, key: string): Float64Array {
  const plant = perPatch(given.plant, count, [key, "plant"]);
  const pair = perPatch(given.pair, count, [key, "pair"]);
  const overfull = plant.findIndex((share, i) => share + pair[i] > 1 + 1e-9);
  if (overfull >= 0) {
    throw new InputError(
      `plant (${plant[overfull]}) and pair (${pair[overfull]}) fill more than all sites of patch ${overfull + 1}; they are shares, so keep their sum at most 1`,
      [key],
    );
  }
  return joinSpecies([plant, pair]);
}

export function localitiesOf(
  rules: LocalRules,
  landscape: Landscape,
  initial: Params["initial"],
): Localities {
  return {
    rules,
    landscape,
    dynamics: new MutualismDynamics(rules, landscape),
    initial: sharesOf(initial, landscape.count, "initial"),
  };
}
