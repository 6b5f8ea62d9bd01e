import { edgeListSchema, parseInput } from "@coexist/core";
import * as z from "zod";
import { type LandscapeOptions, landscapeOf } from "../space/landscape.js";
import type { PerPatch } from "../space/per-patch.js";
import { courseShape } from "../space/run-patches.js";
import { functionNames, generalRules, type MutualismFunctions } from "./general-form.js";
import { type Localities, localitiesOf, reconstructedRules } from "./localities.js";
import { parameters } from "./parameters.js";

/** The rates of the reconstructed model, per unit of time and at least 0. */
export interface MutualismRates<Rate = number> {
  /** cp: pollinated plants seed empty sites. Default 2. */
  plantColonization?: Rate;
  /** cq: pollinators settle on lone plants. Default 2. */
  pollinatorColonization?: Rate;
  /** e1: lone plants die out. Default 0.3. */
  plantExtinction?: Rate;
  /** e2: pairs die out. Default 0.5. */
  pairExtinction?: Rate;
}

/** Plants and pollinators in a landscape: by rates, or by `functions` of your own in their place. */
export type MutualismOptions = LandscapeOptions & {
  /** Shares of sites at time 0, at most 1 together. Defaults 0.3 and 0.4. */
  initial?: { plant?: PerPatch; pair?: PerPatch };
} & (
    | (MutualismRates<PerPatch> & {
        /** I: emigrants as a share of the pollinators produced, from 0 to 1. Default 0. */
        dispersal?: PerPatch;
        /** Whether emigrants are spare or are missed at home. Default "surplus". */
        emigrants?: "surplus" | "breeders";
      })
    | { functions: MutualismFunctions }
  );

const ratesSchema = parameters.extend({ ...courseShape, network: edgeListSchema.optional() });

const generalSchema = ratesSchema
  .pick({ duration: true, recordEvery: true, patches: true, network: true, initial: true })
  .extend({
    functions: z.custom<MutualismFunctions>(
      (given) => functionNames.every((name) => typeof Object(given)[name] === "function"),
      `must hold the four functions ${functionNames.join(", ")}`,
    ),
  });

export function readOptions(
  options: unknown,
): Localities & { duration: number; recordEvery?: number } {
  const parsed =
    "functions" in Object(options)
      ? parseInput(generalSchema, options)
      : parseInput(ratesSchema, options);
  const { patches, network, initial, duration, recordEvery } = parsed;
  const landscape = landscapeOf(patches, network, "incoming");
  const rules =
    "functions" in parsed
      ? generalRules(parsed.functions, landscape.count)
      : reconstructedRules(parsed, landscape);
  return { ...localitiesOf(rules, landscape, initial), duration, recordEvery };
}
