import { type Call, optionsReader, type RunOptions } from "@coexist/core";
import * as z from "zod";
import { type LandscapeOptions, landscapeOf } from "../space/landscape.js";
import type { PerPatch } from "../space/per-patch.js";
import type { CourseOptions } from "../space/run-patches.js";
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

/** The `params` of a `mutualism` scenario, without files. `functions` may replace the rates. */
export type MutualismOptions = LandscapeOptions &
  CourseOptions &
  RunOptions & {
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

const { duration, threshold, patches, network, initial } = parameters.shape;
const functions = z.custom<MutualismFunctions>(
  (given) => functionNames.every((name) => typeof Object(given)[name] === "function"),
  `must hold the four functions ${functionNames.join(", ")}`,
);
const readRates = optionsReader(parameters.shape, "continuous");
const readGeneral = optionsReader(
  { duration, threshold, patches, network, initial, functions },
  "continuous",
);

export function readOptions(
  options: MutualismOptions,
): Call<Required<CourseOptions>> & { localities: Localities } {
  const call = "functions" in Object(options) ? readGeneral(options) : readRates(options);
  const { params } = call;
  const landscape = landscapeOf(params.patches, params.network, "incoming");
  const rules =
    "functions" in params
      ? generalRules(params.functions, landscape.count)
      : reconstructedRules(params, landscape);
  return { ...call, localities: localitiesOf(rules, landscape, params.initial) };
}
