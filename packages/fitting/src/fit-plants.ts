import { inlineSpecies, parseInput, refuseFiles } from "@coexist/core";
import * as z from "zod";
import { ONE_GROUP } from "./data/plant.js";
import { planFrom } from "./running/plan-fit.js";
import { type Fit, runFit } from "./running/run-fit.js";
import { type FitSettings, rateTraits, settingsShape } from "./schema.js";

/** One focal plant. */
export interface FocalPlant {
  focal: string;
  seeds: number;
  /** How many of each species stand around it. Default: none. */
  neighbours?: Record<string, number>;
  /** Each group gets a fit of its own. Default: one group. */
  group?: string;
  /** Multiplies the mean, for a total over several parents. Default 1. */
  exposure?: number;
}

/** The keys of a fit file, with plants in place of `data` and `by`. `seed` defaults to 1. */
export interface FitOptions extends Omit<FitSettings, "species"> {
  plants: FocalPlant[];
  species?: { name: string; germination?: number; seedSurvival?: number }[];
}

const plant = z.strictObject({
  focal: z.string(),
  seeds: z.number(),
  neighbours: z.record(z.string(), z.number()).default({}),
  group: z.string().default(ONE_GROUP),
  exposure: z.number().default(1),
});

/** Fits competition curves to plants that are already in memory, and decides each pair. */
export async function fitPlants(options: FitOptions): Promise<Fit> {
  const schema = z.strictObject({ ...settingsShape, plants: z.array(plant).min(1) });
  const { plants, ...settings } = parseInput(schema, options);
  refuseFiles(settings);
  const { species } = options;
  const source = {
    plants: plants.map((own, k) => ({
      ...own,
      neighbours: Object.entries(own.neighbours).filter(([, count]) => count !== 0),
      line: k + 1,
    })),
    place: (line: number) => `plant ${line}`,
    by: plants.some(({ group }) => group !== ONE_GROUP) ? "group" : undefined,
    listed: species && inlineSpecies({ ...settings, species }, rateTraits),
    warnings: [],
  };
  return runFit(planFrom(source, settings));
}
