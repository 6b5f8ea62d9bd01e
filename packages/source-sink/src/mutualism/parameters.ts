import * as z from "zod";
import { landscapeShape } from "../space/landscape.js";
import { patchValuesSchema } from "../space/per-patch.js";
import { durationSchema, thresholdSchema } from "../space/run-patches.js";

const [anyRate, anyShare] = [z.number().min(0), z.number().min(0).max(1)];
export const ranges = {
  plantColonization: anyRate,
  pollinatorColonization: anyRate,
  plantExtinction: anyRate,
  pairExtinction: anyRate,
  dispersal: anyShare,
  plant: anyShare,
  pair: anyShare,
};

const rate = patchValuesSchema(anyRate);
const share = patchValuesSchema(anyShare);
const each = "a number, or one for each patch as a list or { file, column }";

export const defaultShares = { plant: 0.3, pair: 0.4 };

const initialSchema = z
  .strictObject({
    plant: share
      .default(defaultShares.plant)
      .describe(`Share p of sites with the plant alone: ${each}`),
    pair: share
      .default(defaultShares.pair)
      .describe(`Share q of sites with plant and pollinator: ${each}`),
  })
  .default(defaultShares)
  .describe("Shares of sites at time 0");

export const parameters = z.strictObject({
  duration: durationSchema,
  ...landscapeShape,
  threshold: thresholdSchema,
  plantColonization: rate
    .default(2)
    .describe(`Rate cp at which pollinated plants seed empty sites, per unit of time: ${each}`),
  pollinatorColonization: rate
    .default(2)
    .describe(`Rate cq at which pollinators settle on lone plants, per unit of time: ${each}`),
  plantExtinction: rate
    .default(0.3)
    .describe(`Rate e1 at which lone plants die out, per unit of time: ${each}`),
  pairExtinction: rate
    .default(0.5)
    .describe(`Rate e2 at which pairs die out, per unit of time: ${each}`),
  dispersal: share
    .default(0)
    .describe(`Emigrants I, as a share of the pollinators that a locality produces: ${each}`),
  emigrants: z
    .enum(["surplus", "breeders"])
    .default("surplus")
    .describe("Whether emigrants are spare (k = 1), or are missed at home (k = 1 − I)"),
  initial: initialSchema,
});

export type Params = z.output<typeof parameters>;
